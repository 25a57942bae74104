#!/usr/bin/env node
import { main } from '@pagetwin/cli'

process.exitCode = await main(process.argv.slice(2))
