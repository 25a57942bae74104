export { pagetwin, type ViteOptions, type VitePlugin } from './plugin.ts'
