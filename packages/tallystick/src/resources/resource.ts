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
