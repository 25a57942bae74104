export type { AppOptions, FolderOptions, Handler, HandlerOptions, NodeHandler } from '@pagetwin/server'
export { createHandler, toNodeHandler } from '@pagetwin/server'
