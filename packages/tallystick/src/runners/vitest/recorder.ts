// The first set-up file of a client that is recorded. It is copied into the traffic folder, and runs alone.
import { afterAll, beforeAll, beforeEach } from 'vitest'
import {
  aroundModules,
  importActual,
  mockers,
  moduleLoader,
  testFile,
} from '../../adapters/vitest/internals.ts'
import { ownFault } from '../own-fault.ts'
import { recordTestFile } from '../record/record-test-file.ts'
import { modules } from './modules.ts'

interface Watch {
  listener(exports: object): void
  /** The exports of each module that has to do with MSW. */
  seen: Set<object>
}

// Files that share a worker share its module loader, and the modules that it has loaded.
const WATCH = Symbol.for('tallystick.vitest.msw')
// Past the last `node_modules`, since pnpm names a package's folder after its peers too.
const RELATED = /\/node_modules\/(?!.*\/node_modules\/).*msw/

try {
  const { setupFiles, sharesModules } = testFile()
  recordTestFile((setupFiles[0] as string).replace(/\/[^/]*$/, ''), {
    sharesModules,
    onMsw: watchMsw,
    modules,
    mockers: mockers(),
    // Vitest reads a hook's parameters as fixtures, and rejects a rest parameter.
    beforeEach: (hook) => beforeEach(() => hook(), 0),
    afterAll: (hook) => afterAll(hook, 0),
  })
} catch (error) {
  throw ownFault(import.meta.url, 'this Vitest', error)
}

/** Hands over MSW's exports when the project imports it. */
function watchMsw(listener: Watch['listener']): void {
  const loader = moduleLoader() ?? {}
  const watch: Watch = Reflect.get(loader, WATCH) ?? startWatch(loader)
  watch.listener = listener
  for (const exports of watch.seen) listener(exports)
  // Another package may make the project's handlers, and Vitest does not see that package's imports.
  beforeAll(async () => {
    const msw = watch.seen.size > 0 && (await importActual('msw').catch(() => {}))
    if (msw) listener(msw)
  }, 0)
}

function startWatch(loader: object): Watch {
  const watch: Watch = { listener() {}, seen: new Set() }
  Reflect.set(loader, WATCH, watch)
  aroundModules(
    (file) => RELATED.test(file),
    async (_, load) => {
      const exports = await load()
      watch.seen.add(exports)
      watch.listener(exports)
    },
  )
  return watch
}
