export { type AstroIntegration, pagetwin } from './integration.ts'
