import type { Rule } from '../../../contract/fixture.ts'
import { setOwn } from '../../../contract/json.ts'
import { rulesOf, type Shape } from './schema/shape.ts'

export type FieldRoot = 'params' | 'query' | 'headers' | 'resHeaders'

/** A request or a reply that is being put together. */
export class Draft {
  readonly parts: Partial<Record<FieldRoot, object> & Record<'req' | 'res', unknown>> = {}
  readonly #shapes = new Map<string, Record<string, Rule>>()

  /** A later field of the same name replaces the earlier one, rules and all. */
  setField(root: FieldRoot, written: string, shape: Shape): void {
    const name = root === 'headers' || root === 'resHeaders' ? written.toLowerCase() : written
    this.parts[root] ??= {}
    setOwn(this.parts[root], name, shape.value)
    this.#shapes.set(`${root} ${name}`, rulesOf(shape, [root, name]))
  }

  setBody(root: 'req' | 'res', shape: Shape): void {
    this.parts[root] = shape.value
    this.#shapes.set(root, rulesOf(shape, [root]))
  }

  rules(): Record<string, Rule> {
    return Object.fromEntries([...this.#shapes.values()].flatMap((rules) => Object.entries(rules)))
  }
}
