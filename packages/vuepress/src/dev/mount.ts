import type { DevMiddleware } from '@pagetwin/adapter-kit'

interface ViteBundlerOptions {
  viteOptions?: { plugins?: unknown[] }
}

interface WebpackBundlerOptions {
  devServerSetupMiddlewares?(middlewares: unknown[], server: unknown): unknown[]
}

/** Puts a middleware ahead of a bundler's own, which answer any path with the app's shell or a file's source. */
export function mountMiddleware(bundler: string, options: object, middleware: DevMiddleware): void {
  if (bundler.endsWith('vite')) mountOnVite(options, middleware)
  else mountOnWebpack(options, middleware)
}

function mountOnVite(options: ViteBundlerOptions, middleware: DevMiddleware): void {
  const plugin = {
    name: 'pagetwin',
    configureServer(server: { middlewares: { use(middleware: DevMiddleware): void } }) {
      server.middlewares.use(middleware)
    },
  }
  options.viteOptions = { ...options.viteOptions, plugins: [plugin, ...(options.viteOptions?.plugins ?? [])] }
}

function mountOnWebpack(options: WebpackBundlerOptions, middleware: DevMiddleware): void {
  const setUp = options.devServerSetupMiddlewares
  options.devServerSetupMiddlewares = (middlewares, server) => {
    const all = setUp?.(middlewares, server) ?? middlewares
    // The server's checks of the Host and Origin headers stay in front.
    const at = all.findIndex((each) => /dev-middleware$/.test((each as { name?: string }).name ?? ''))
    return all.toSpliced(Math.max(at, 0), 0, { name: 'pagetwin', middleware })
  }
}
