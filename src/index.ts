export type { Handler, HandlerContext, Head, Selectors } from '@pagetwin/markdown'
