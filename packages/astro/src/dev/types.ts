import type { DevMiddleware } from '@pagetwin/adapter-kit'

/** The parts of Vite's dev server that are used. */
export interface DevServer {
  middlewares: { use(middleware: DevMiddleware): void }
  resolvedUrls: { local: string[]; network: string[] } | null
  /** One that runs in another runtime, as with Cloudflare's adapter, has no runner. */
  environments: Record<string, { runner?: { import<Module>(id: string): Promise<Module> } } | undefined>
}
