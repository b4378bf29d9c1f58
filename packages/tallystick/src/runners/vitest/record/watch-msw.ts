/** Vite's module runner since Vitest 4, and vite-node before that. */
interface Evaluator {
  [method: string]: (...args: never[]) => Promise<unknown>
}

export interface Mocker {
  moduleRunner?: { evaluator?: Evaluator }
  executor?: Evaluator
  importActual(id: string, importer: string): Promise<object>
}

interface Watch {
  listener(exports: object): void
  /** The exports of each module that has to do with MSW. */
  seen: Set<object>
}

// Files that share a worker share its evaluator, and the modules that it has loaded.
const WATCH = Symbol.for('tallystick.vitest.msw')
// Past the last `node_modules`, since pnpm names a package's folder after its peers too.
const RELATED = /\/node_modules\/(?!.*\/node_modules\/).*msw/

/**
 * Hands over MSW's exports when the project imports it. What it returns is for a project that has MSW's handlers
 * made by another package, whose own imports Vitest does not see.
 */
export function watchMsw(mocker: Mocker, listener: Watch['listener']): (testFile: string) => Promise<void> {
  const evaluator = mocker.moduleRunner?.evaluator ?? mocker.executor
  const watch: Watch | undefined = evaluator && (Reflect.get(evaluator, WATCH) ?? startWatch(evaluator))
  if (watch) watch.listener = listener
  for (const exports of watch?.seen ?? []) listener(exports)
  return async (testFile) => {
    if (watch?.seen.size !== 0) await mocker.importActual('msw', testFile).then(listener, () => {})
  }
}

function startWatch(evaluator: Evaluator): Watch {
  const watch: Watch = { listener() {}, seen: new Set() }
  Reflect.set(evaluator, WATCH, watch)

  function hear<Args extends unknown[]>(
    methods: readonly string[],
    read: (...args: Args) => [file: unknown, exports?: object],
  ): void {
    for (const method of methods) {
      const original = evaluator[method]?.bind(evaluator)
      if (original === undefined) continue
      evaluator[method] = (...args) => {
        const [file, own] = read(...(args as unknown as Args))
        if (!RELATED.test(String(file).replaceAll('\\', '/'))) return original(...args)
        return original(...args).then((result) => {
          const exports = own ?? (result as object)
          watch.seen.add(exports)
          watch.listener(exports)
          return result
        })
      }
    }
  }

  hear(['runExternalModule', 'interopedImport'], (file: string) => [file])
  hear(
    ['runInlinedModule', 'runModule'],
    (
      context: { __vite_ssr_exports__: object; __filename?: string },
      _: string,
      module?: { file: string },
    ) => [module?.file ?? context.__filename, context.__vite_ssr_exports__],
  )
  return watch
}
