export { type AstroIntegration, pagetwin as default } from '@pagetwin/astro'
