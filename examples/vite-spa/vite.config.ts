import pagetwin from 'pagetwin/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  // The app's HTML is an empty shell, so the twins come from the Markdown that it shows.
  plugins: [pagetwin({ markdownDir: 'content', domain: 'https://kettle.example' })],
})
