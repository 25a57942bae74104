export { type DocusaurusOptions, type DocusaurusPlugin, pagetwin as default } from '@pagetwin/docusaurus'
