import { createRequire } from 'node:module'
import starlight from '@astrojs/starlight'
import peer from 'starlight-llms-txt'

const require = createRequire(`${process.cwd()}/`)
const ours = process.env.PLUGIN === 'pagetwin' && require('pagetwin/astro').default()
if (ours) require('./clock.cjs').clocked(ours.hooks)

export default {
  site: 'https://docs.example.test',
  integrations: [starlight({ title: 'Kettle', plugins: ours ? [] : [peer()] }), ours],
}
