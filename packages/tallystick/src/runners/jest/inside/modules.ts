import type { Sandbox } from '../../../adapters/jest/internals.ts'
import { isProjectFile, type Modules } from '../../record/modules/exports.ts'
import { declaredAt } from '../../record/msw/declared-at.ts'
import { traceFrom } from '../../record/stubs/mock-calls.ts'

const MANUAL = /[\\/]__mocks__(?=[\\/])/

export function modulesOf({ registry, rewriteModules }: Sandbox): Modules {
  const loaded = new Map<unknown, string>()
  /** The `__mocks__` files that have been compiled, by the file that each replaces. */
  const manual = new Map<string, { file: string; code: string }>()
  let listener: Parameters<Modules['onMock']>[0] = () => {}
  const esModules = new Set<string>()
  /** What loading a real module has taken. */
  let files: Set<string> | undefined

  rewriteModules((file, code, isEsm) => {
    if (isEsm) files?.add(file)
    if (MANUAL.test(file)) manual.set(file.replace(MANUAL, ''), { file, code })
    return code
  })
  registry.onRequire(isProjectFile, (file, exports) => {
    if (files) return void files.add(file)
    if (loaded.has(exports)) return
    loaded.set(exports, file)
    const mock = manual.get(file)
    if (mock) listener(exports, mock.code, () => ({ file: mock.file, line: 1 }))
  })
  registry.aroundFactories((factory, entry, esModule) => {
    const trace = traceFrom(entry)
    return (exports) => {
      listener(exports, String(factory), () => declaredAt(trace.stack, undefined))
      // A helper may have made them, but they now belong to the file that is being required.
      loaded.delete(exports)
      if (esModule === undefined || !isProjectFile(esModule)) return
      loaded.set(exports, esModule)
      esModules.add(esModule)
    }
  })

  return {
    loaded: () => [...loaded].map(([exports, file]) => [file, exports]),
    onMock(given) {
      listener = given
    },
    unmocked: (work) =>
      work(async (file) => {
        files = new Set([file])
        const exports = await registry.loadActual(file, esModules.has(file))
        return { exports, files: [...files].filter(isProjectFile) }
      }),
  }
}
