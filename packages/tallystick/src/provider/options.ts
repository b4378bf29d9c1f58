import type { Fields } from '../contract/fixture.ts'
import type { Registry } from '../resources/resource.ts'

export interface ProviderOptions {
  /** The provider states that a `given` may name. Each is a resource, and gets the `params` as a second argument. */
  states?: Registry | undefined
  /** Sent with every request. They beat a fixture's examples, and lose to its binds and to overrides. */
  headers?: Fields | undefined
  /** Example strings, such as an email, that each `verify` replaces with a fresh variant. */
  unique?: readonly string[] | undefined
  /** Milliseconds that one request may take. Default: 10,000. */
  timeout?: number | undefined
}
