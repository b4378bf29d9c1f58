export interface Instance<Value> {
  value: Value
  cleanup?: (() => unknown) | undefined
}

export interface Resource<Value, Needs, Params> {
  readonly needs: readonly string[]
  readonly setup: (needs: Needs, params: Params) => Instance<Value> | PromiseLike<Instance<Value>>
}

/** Resources by name. `never` admits a set-up function whatever it asks for. */
export type Registry = Readonly<Record<string, Resource<unknown, never, never>>>

/** Rejects a list that leaves out something which the set-up function asks for. */
type Declares<Name, Needs> = keyof Needs extends Name ? unknown : { undeclared: Exclude<keyof Needs, Name> }

/**
 * Describes something that tests need: what it depends on, how to make it, and how to clean it up.
 * Annotate the first parameter to type the dependencies; `createFixtures` checks the registry against it.
 *
 * @example
 * const db = defineFixture(['env'], async ({ env }: { env: Env }) => {
 *   const pool = await connect(env.databaseUrl)
 *   return { value: pool, cleanup: () => pool.end() }
 * })
 */
export function defineFixture<
  Value,
  Name extends string = never,
  Needs extends Record<Name, unknown> = Record<Name, unknown>,
  Params = Record<string, unknown>,
>(
  needs: readonly Name[] & NoInfer<Declares<Name, Needs>>,
  setup: Resource<Value, Needs, Params>['setup'],
): Resource<Value, Needs, Params> {
  if (!Array.isArray(needs) || typeof setup !== 'function') {
    throw new TypeError(
      'defineFixture takes a list of names and a function: defineFixture([], () => ({ value })).',
    )
  }
  return { needs: [...needs], setup }
}
