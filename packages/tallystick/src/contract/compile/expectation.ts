import type { Rule } from '../fixture.ts'

/** An example with its rules resolved: what the value at one place must be. */
export interface Expectation {
  example: unknown
  rule: Rule
  /** Compared by type, by a rule here or above, or because the server makes it up. */
  like: boolean
  /** It travels as text, as in a query, a header or a form. */
  textual: boolean
  /** The path of the rule that lets it be missing, null or empty. */
  loose?: string
  /** An object's keys. */
  keys?: Map<string, Expectation>
  /** What every other key must hold, under a rule on `.*`. */
  anyKey?: Expectation
  /** An array's items. Beside `anyItem` it has holes, and holds only items with rules of their own. */
  items?: Expectation[]
  /** What every other item must be, in an array of any length. */
  anyItem?: Expectation
}
