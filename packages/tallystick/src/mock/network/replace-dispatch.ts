import { runInThisContext } from 'node:vm'

type Dispatch = (options: { upgrade?: unknown }, handler: unknown) => unknown

export interface Dispatcher {
  dispatch: Dispatch
  close(): Promise<void>
}

// Under Vitest's `vm` pools, `globalThis` is not the one on which `fetch` looks for its dispatcher.
const nodeGlobal: object = runInThisContext('globalThis')

/** Changes undici's global dispatchers in place, because jsdom holds on to the one that it started with. */
export function replaceDispatch(replace: (original: Dispatcher) => Dispatch): () => void {
  const dispatchers = new Set<Dispatcher>(
    [1, 2].flatMap(
      (version) => Reflect.get(nodeGlobal, Symbol.for(`undici.globalDispatcher.${version}`)) ?? [],
    ),
  )
  const originals = [...dispatchers].map((dispatcher) => ({ dispatcher, dispatch: dispatcher.dispatch }))
  for (const dispatcher of dispatchers) dispatcher.dispatch = replace(dispatcher)
  return () => {
    for (const { dispatcher, dispatch } of originals) dispatcher.dispatch = dispatch
  }
}

/** Another plain `Agent`. Any other dispatcher, such as a proxy's, was built with options that are not known here. */
export function newPool({ constructor: kind }: Dispatcher, options: object = {}): Dispatcher | undefined {
  return kind.name === 'Agent' ? Reflect.construct(kind, [options]) : undefined
}
