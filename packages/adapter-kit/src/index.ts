export { type DevMiddleware, type DevSettings, type DevSite, devMiddleware } from './dev/middleware.ts'
export { markdownItMarks } from './markdown-it/plugin.ts'
export { plainText } from './plain-text.ts'
export { forHost, generateAndReport, type Logger, type RunSettings } from './report.ts'
