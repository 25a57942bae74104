export { type DocusaurusOptions, type DocusaurusPlugin, pagetwin } from './entry.ts'
