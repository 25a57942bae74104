import pagetwin from 'pagetwin/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  appType: 'mpa',
  build: { rollupOptions: { input: ['index.html', 'guide/index.html', 'guide/install.html'] } },
  plugins: [pagetwin({ domain: 'https://kettle.example' })],
})
