export { pagetwin } from './plugin.ts'
export { generateTOCLink } from './stand-in/links.ts'
export { llmsPlugin } from './stand-in/plugin.ts'
export type { LLMPage, LLMState, LlmsPluginOptions, TemplateGetter, TemplateGetterOptions } from './stand-in/types.ts'
