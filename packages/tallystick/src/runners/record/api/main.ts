import { basename, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onEachSandboxOfAnyJest, type Sandbox } from '../../../adapters/jest/internals.ts'
import { quietly, trafficWriter, type Write } from '../recorder.ts'
import { recordHono, recordNextRoute } from './frameworks.ts'
import { MODULE_HOOK, type ModuleHook, NEXT_METHODS, NEXT_ROUTE } from './module-hook.ts'
import { recordServers } from './record-servers.ts'

// Preloaded into every process and thread of an API's run. It is copied into the traffic folder, and runs alone.

const HONO_CLASS = /[\\/]hono[\\/]dist[\\/](cjs[\\/])?(hono|preset[\\/]\w+)\.js$/

// A team's tests may themselves be run by an older Node.
if ('getBuiltinModule' in process) start(trafficWriter(dirname(fileURLToPath(import.meta.url))))

function start(write: Write): void {
  recordServers(write)
  const value: ModuleHook = (exports, file) => {
    try {
      if (NEXT_ROUTE.test(file)) return recordNextRoute(exports, file, write)
      recordHono(exports, write)
    } catch {}
    return {}
  }
  Object.defineProperty(process, Symbol.for(MODULE_HOOK), { value, configurable: true })
  onEachSandboxOfAnyJest(
    quietly(({ environment, rewriteModules }: Sandbox) => {
      Object.defineProperty(environment.global, Symbol.for(MODULE_HOOK), { value, configurable: true })
      rewriteModules(callHook)
    }),
  )
}

/** Makes a module that Jest compiled pass its exports to the recorder, and use the replacements that the recorder returns. */
function callHook(file: string, code: string, isEsm: boolean): string {
  const isRoute = NEXT_ROUTE.test(file)
  if (!isRoute && !HONO_CLASS.test(file)) return code
  const call = (exports: string): string =>
    `globalThis[Symbol.for('${MODULE_HOOK}')](${exports}, ${JSON.stringify(file)})`
  // A copy, since SWC's exports cannot be changed.
  const copy = `Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(module.exports), ...Object.getOwnPropertyDescriptors(replaced) })`
  if (!isEsm)
    return `${code}\n;{ const replaced = ${call('module.exports')}; if (Object.keys(replaced).length) module.exports = ${copy} }\n`
  // Only the module itself can change an export, and only one that is no constant.
  const open = code.replace(new RegExp(`^(export )?const(?= (${NEXT_METHODS.join('|')}) =)`, 'gm'), '$1let  ')
  const assignments = NEXT_METHODS.map((name) => `try { ${name} = replaced.${name} ?? ${name} } catch {}`)
  const self = JSON.stringify(`./${basename(file)}`)
  return `${open}\n;import * as __self from ${self}; { const replaced = ${call('__self')}; ${assignments.join(' ')} }\n`
}
