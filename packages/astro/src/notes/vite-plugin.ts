import { hasStarlight, hasVersions } from '../starlight.ts'
import type { AstroConfig } from '../types.ts'
import { entryIn } from './entry.ts'
import { noteMiddleware } from './middleware.ts'
import { NOTE_START } from './note.ts'

export const MIDDLEWARE_ID = 'virtual:pagetwin/middleware'

const LISTENER_KEY = 'pagetwin.rendered'
const RESOLVED_ID = `\0${MIDDLEWARE_ID}`
const PASS_ON_ID = '\0virtual:pass-on/middleware'

interface PluginContext {
  environment?: { name: string; getTopLevelConfig(): { environments: object } }
}

/** Gives the middleware's module to whatever prerenders pages, and none of its code to a server that is deployed. */
export function middlewarePlugin(isDev: boolean, config: () => AstroConfig): object {
  const source = () =>
    [
      hasStarlight(config()) ? `import starlight from 'virtual:starlight/user-config'` : 'const starlight = undefined',
      hasVersions(config()) ? `import older from 'virtual:starlight-versions-config'` : 'const older = {}',
      `const settings = ${JSON.stringify({ noteStart: NOTE_START, isDev, listenerKey: LISTENER_KEY })}`,
      `export const onRequest = (${noteMiddleware})(settings, ${entryIn}, starlight && { ...starlight, versions: older.versions })`,
    ].join('\n')

  return {
    name: 'pagetwin:middleware',
    // The filters spare a call for each module. Vite before 6.3 does not know them.
    resolveId: {
      filter: { id: new RegExp(`^${MIDDLEWARE_ID}$`) },
      handler(this: PluginContext, id: string) {
        if (id !== MIDDLEWARE_ID) return undefined
        return !isDev && isDeployed(this) ? PASS_ON_ID : RESOLVED_ID
      },
    },
    load: {
      filter: { id: /virtual:(pagetwin|pass-on)\/middleware$/ },
      handler(id: string) {
        if (id === PASS_ON_ID) return 'export const onRequest = (_, next) => next()'
        return id === RESOLVED_ID ? source() : undefined
      },
    },
  }
}

/** Has the middleware give the bytes of each page to `listener`. */
export function onRendered(listener: (html: Uint8Array) => void): void {
  const joined = (chunks: Uint8Array[]) => listener(Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))))
  Reflect.set(globalThis, Symbol.for(LISTENER_KEY), joined)
}

/** Astro 5 has one bundle for both uses. There the middleware passes over what is rendered on demand. */
function isDeployed({ environment }: PluginContext): boolean {
  return environment?.name === 'ssr' && 'prerender' in environment.getTopLevelConfig().environments
}
