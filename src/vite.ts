export { pagetwin as default, type ViteOptions, type VitePlugin } from '@pagetwin/vite'
