import type { Registry, Resource } from './define-fixture.ts'
import { checkDependencies, openScope, type Scope } from './scope.ts'

type ValueOf<R> = R extends Resource<infer Value, never, never> ? Value : never
type ValuesOf<R> = { [Name in keyof R]: ValueOf<R[Name]> }

/** A registry in which every resource is given what its set-up asks for. */
type Satisfied<R> = { [Name in keyof R]: Resource<unknown, ValuesOf<R>, never> }

interface Fixtures<Values> {
  /** Sets up what was asked for. If that fails, it cleans up what it made before it rejects. */
  setup(): Promise<void>
  /** The values that were asked for, and not their dependencies. */
  get(): Values
  /** Runs every clean-up in reverse. Afterwards `setup` may run again. */
  teardown(): Promise<void>
}

/**
 * Picks resources from a registry. Only they and their dependencies are set up, once each.
 *
 * @example
 * const fixtures = createFixtures({ env, db, client }, ['client'])
 * beforeAll(fixtures.setup)
 * afterAll(fixtures.teardown)
 * test('answers', () => fixtures.get().client.ping())
 */
export function createFixtures<R extends Registry, Name extends keyof R & string = never>(
  registry: R & NoInfer<Satisfied<R>>,
  names: readonly Name[],
): Fixtures<{ [Asked in Name]: ValueOf<R[Asked]> }> {
  type Values = { [Asked in Name]: ValueOf<R[Asked]> }
  let current: { scope: Scope; ready: Promise<void> } | undefined
  let values: Values | undefined

  async function acquireAll(scope: Scope): Promise<void> {
    try {
      const entries: [string, unknown][] = []
      for (const name of names) entries.push([name, await scope.acquire(name)])
      values = Object.fromEntries(entries) as Values
    } catch (error) {
      current = undefined
      await scope.close(error)
    }
  }

  return {
    async setup(): Promise<void> {
      if (!current) {
        checkDependencies(registry, names)
        const scope = openScope(registry)
        current = { scope, ready: acquireAll(scope) }
      }
      await current.ready
    },

    get(): Values {
      if (!values) throw new Error('The fixtures are not set up. Await setup() before calling get().')
      return values
    },

    async teardown(): Promise<void> {
      const ending = current
      if (!ending) return
      // A failed set-up has cleaned up after itself, and has told its own caller.
      await Promise.allSettled([ending.ready])
      if (current !== ending) return
      current = undefined
      values = undefined
      await ending.scope.close()
    },
  }
}
