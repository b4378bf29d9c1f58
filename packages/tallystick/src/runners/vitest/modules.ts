import * as internals from '../../adapters/vitest/internals.ts'
import { isProjectFile, type Modules } from '../record/modules/exports.ts'
import { declaredAt } from '../record/msw/declared-at.ts'
import { traceFrom } from '../record/stubs/mock-calls.ts'

type Listener = Parameters<Modules['onMock']>[0]

// Files that share a worker share its module loader.
const WATCH = Symbol.for('tallystick.vitest.mocks')
const MANUAL = '/__mocks__/'

export const modules: Modules = {
  loaded: () =>
    internals
      .loadedModules()
      .filter(({ file }) => isProjectFile(file))
      .map(({ file, exports }) => [file.replace(MANUAL, '/'), exports]),

  onMock(listener) {
    const loader = internals.moduleLoader() ?? {}
    if (!Reflect.has(loader, WATCH)) watchMocks((...args) => Reflect.get(loader, WATCH)(...args))
    Reflect.set(loader, WATCH, listener)
  },

  unmocked: (work) =>
    internals.withoutMocks(() =>
      work(async (file) => {
        internals.resetModules()
        const exports = await internals.importActual(file)
        const real = internals.loadedModules().filter((each) => !each.isMock && isProjectFile(each.file))
        return { exports, files: real.map((each) => each.file) }
      }),
    ),
}

function watchMocks(listener: Listener): void {
  internals.aroundFactories((code, entry) => {
    const trace = traceFrom(entry)
    return (exports) => listener(exports, code, () => declaredAt(trace.stack, undefined))
  })
  internals.aroundModules(
    (file) => file.includes(MANUAL) && isProjectFile(file),
    async (file, load, code) => listener(await load(), code, () => ({ file, line: 1 })),
  )
}
