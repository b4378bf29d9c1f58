// A set-up file of an API that is recorded. It is copied into the traffic folder, and runs alone.
import { aroundModules, importActual, moduleLoader } from '../../../adapters/vitest/internals.ts'
import { MODULE_HOOK, type ModuleHook, NEXT_ROUTE } from './module-hook.ts'

// Hono's helpers and add-ons too, since Vitest does not see what they import.
const HONO = /\/node_modules\/(?!.*\/node_modules\/)[^/]*hono/
const KEY = Symbol.for(MODULE_HOOK)

const hook: ModuleHook | undefined = Reflect.get(process.getBuiltinModule?.('node:process') ?? {}, KEY)
const loader = moduleLoader()

// Files that share a worker share its module loader.
if (hook && loader && !(KEY in loader)) {
  Reflect.set(loader, KEY, true)
  aroundModules(
    (file, isInlined) => (isInlined ? NEXT_ROUTE.test(file) || /\/hono\/dist\//.test(file) : HONO.test(file)),
    async (file, load) => {
      const exports = await load()
      for (const [name, value] of Object.entries(hook(exports, file)))
        Reflect.defineProperty(exports, name, { get: () => value })
    },
  )
  aroundModules(
    (file, isInlined) => !isInlined && HONO.test(file) && !/\/hono\/dist\/(cjs\/)?index\.js/.test(file),
    async (_, load) => {
      await load()
      await importActual('hono').catch(() => {})
    },
  )
}
