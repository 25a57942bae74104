export { devScriptUrl, servingNote } from './dev/addresses.ts'
export { type DevMiddleware, type DevSettings, type DevSite, devMiddleware } from './dev/middleware.ts'
export { atConfigTime, forHost, messageOf, type OnFault, pageFaults, sparingBuild } from './faults.ts'
export { needsFinalPages } from './hook-order.ts'
export { withoutClientMarks } from './markdown-it/client-only.ts'
export { findTags, type Tag } from './markdown-it/find-tags.ts'
export { markdownItMarks } from './markdown-it/plugin.ts'
export { markCode } from './markdown-it/render-marks.ts'
export { replaceTags } from './markdown-it/replace-tags.ts'
export type { MarkdownIt, RenderRule, Token } from './markdown-it/types.ts'
export { type HostNeed, oldHostWarnings } from './old-host.ts'
export { plainText } from './plain-text.ts'
export {
  copyButtonHooks,
  generate,
  generateAndReport,
  generateSite,
  type Logger,
  type RunSettings,
} from './report.ts'
export { namedApart, type ScopedSidebar } from './sidebar-names.ts'
export { showStandby, startStandby } from './standby/standby.ts'
