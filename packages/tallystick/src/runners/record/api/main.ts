import { basename, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onEachSandboxOfAnyJest, type Sandbox } from '../../../adapters/jest/internals.ts'
import { quietly, spoolWriter, type Write } from '../tap.ts'
import { tapHono, tapNextRoute } from './frameworks.ts'
import { MODULE_TAP, type ModuleTap, NEXT_METHODS, NEXT_ROUTE } from './module-tap.ts'
import { tapServers } from './tap-servers.ts'

// Preloaded into every process and thread of an API's run. It is copied into the spool's folder, and runs alone.

const HONO_CLASS = /[\\/]hono[\\/]dist[\\/](cjs[\\/])?(hono|preset[\\/]\w+)\.js$/

// A team's tests may themselves be run by an older Node.
if ('getBuiltinModule' in process) start(spoolWriter(dirname(fileURLToPath(import.meta.url))))

function start(write: Write): void {
  tapServers(write)
  const value: ModuleTap = (exports, file) => {
    try {
      if (NEXT_ROUTE.test(file)) return tapNextRoute(exports, file, write)
      tapHono(exports, write)
    } catch {}
    return {}
  }
  Object.defineProperty(process, Symbol.for(MODULE_TAP), { value, configurable: true })
  onEachSandboxOfAnyJest(
    quietly(({ environment, rewriteModules }: Sandbox) => {
      Object.defineProperty(environment.global, Symbol.for(MODULE_TAP), { value, configurable: true })
      rewriteModules(callTap)
    }),
  )
}

/** Makes a module that Jest compiled pass its exports to the tap, and use the replacements that the tap returns. */
function callTap(file: string, code: string, isEsm: boolean): string {
  const isRoute = NEXT_ROUTE.test(file)
  if (!isRoute && !HONO_CLASS.test(file)) return code
  const tap = (exports: string): string =>
    `globalThis[Symbol.for('${MODULE_TAP}')](${exports}, ${JSON.stringify(file)})`
  // A copy, since SWC's exports cannot be changed.
  const copy = `Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(module.exports), ...Object.getOwnPropertyDescriptors(tapped) })`
  if (!isEsm)
    return `${code}\n;{ const tapped = ${tap('module.exports')}; if (Object.keys(tapped).length) module.exports = ${copy} }\n`
  // Only the module itself can change an export, and only one that is no constant.
  const open = code.replace(new RegExp(`^(export )?const(?= (${NEXT_METHODS.join('|')}) =)`, 'gm'), '$1let  ')
  const assignments = NEXT_METHODS.map((name) => `try { ${name} = tapped.${name} ?? ${name} } catch {}`)
  const self = JSON.stringify(`./${basename(file)}`)
  return `${open}\n;import * as __self from ${self}; { const tapped = ${tap('__self')}; ${assignments.join(' ')} }\n`
}
