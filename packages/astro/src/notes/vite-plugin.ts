import { entryIn } from './entry.ts'
import { noteMiddleware } from './middleware.ts'
import { NOTE_START } from './note.ts'

export const MIDDLEWARE_ID = 'virtual:pagetwin/middleware'

const RESOLVED_ID = `\0${MIDDLEWARE_ID}`
const PASS_ON = 'export const onRequest = (_, next) => next()'

interface LoadContext {
  environment?: { name: string; getTopLevelConfig(): { environments: object } }
}

/** Gives the middleware's module to whatever prerenders pages, and none of its code to a server that is deployed. */
export function middlewarePlugin(isDev: boolean, hasStarlight: () => boolean): object {
  const source = () =>
    [
      hasStarlight() ? `import starlight from 'virtual:starlight/user-config'` : 'const starlight = undefined',
      `const settings = ${JSON.stringify({ noteStart: NOTE_START, isDev })}`,
      `export const onRequest = (${noteMiddleware})(settings, ${entryIn}, starlight)`,
    ].join('\n')

  return {
    name: 'pagetwin:middleware',
    // The filters spare a call for each module. Vite before 6.3 does not know them.
    resolveId: {
      filter: { id: new RegExp(`^${MIDDLEWARE_ID}$`) },
      handler: (id: string) => (id === MIDDLEWARE_ID ? RESOLVED_ID : undefined),
    },
    load: {
      filter: { id: new RegExp(`${MIDDLEWARE_ID}$`) },
      handler(this: LoadContext, id: string) {
        if (id !== RESOLVED_ID) return undefined
        return !isDev && isDeployed(this) ? PASS_ON : source()
      },
    },
  }
}

/** Astro 5 has one bundle for both uses. There the middleware passes over what is rendered on demand. */
function isDeployed({ environment }: LoadContext): boolean {
  if (!environment || environment.name === 'prerender') return false
  return 'prerender' in environment.getTopLevelConfig().environments
}
