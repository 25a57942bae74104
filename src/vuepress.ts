export {
  generateTOCLink,
  type LLMPage,
  type LLMState,
  type LlmsPluginOptions,
  llmsPlugin,
  pagetwin as default,
  type TemplateGetter,
  type TemplateGetterOptions,
} from '@pagetwin/vuepress'
