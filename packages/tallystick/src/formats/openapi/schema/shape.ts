import { compileValue, placeRules } from '../../../contract/compile/expectation.ts'
import type { Rule } from '../../../contract/fixture.ts'
import { setOwn } from '../../../contract/json.ts'
import { findFaults } from '../../../contract/match/match-value.ts'
import { ANY_KEY, formatPath, type Path, type Segment } from '../../../contract/paths.ts'
import { areQuick } from '../../regex/is-quick.ts'
import type { FlatSchema } from './flatten-schema.ts'

/** An example, and what its schema asks of the value in its place. */
export interface Shape {
  value: unknown
  /** Without `like`, which cascades, and so is placed when the whole tree is known. */
  rule: Rule
  /** Whether it must compare by type (`true`) or exactly (`false`). Absent when that makes no difference. */
  like?: boolean
  children?: Map<Segment, Shape>
}

/** The fewest rules that say what a shape says. */
function rulesOf(shape: Shape, path: Path): Record<string, Rule> {
  const rules: Record<string, Rule> = {}
  const place = (each: Shape, at: Path, above: boolean): void => {
    const balance = likeBalance(each)
    const like = each.like ?? (balance === 0 ? above : balance > 0)
    const implied = above || each.rule.min !== undefined || each.rule.max !== undefined
    // A rule on `.*` is what frees an object's keys, so there has to be one.
    const rule = like !== implied || at.at(-1) === ANY_KEY ? { like, ...each.rule } : each.rule
    if (Object.keys(rule).length > 0) rules[formatPath(at)] = rule
    for (const [step, child] of each.children ?? []) place(child, [...at, step], like)
  }
  place(shape, path, false)
  return rules
}

/** Above zero when more of what is below compares by type than exactly. */
function likeBalance({ like, children }: Shape): number {
  if (like !== undefined) return like ? 1 : -1
  return Math.sign([...(children?.values() ?? [])].reduce((sum, child) => sum + likeBalance(child), 0))
}

/** A test of whether another value passes in place of the shape's example. */
export function matcherFor(shape: Shape, { side }: Transport): (value: unknown) => boolean {
  const stated = rulesOf(shape, ['res'])
  const rules = placeRules(stated).filter(({ rule }) => !rule.absent)
  const example = shape.value
  const expectation = compileValue({ path: ['res'], example, stated: example, textual: false, rules })
  const options = { strictness: 'exact', allowsExtraKeys: side === 'response' } as const
  return (value) => {
    const reply = { res: value, rules: stated }
    return areQuick(reply) && findFaults(expectation, value, ['res'], options).length === 0
  }
}

/** A shape that takes any value of the example's type. */
export function byType(value: unknown): Shape {
  return { value, rule: {}, like: true }
}

export function asOptional(shape: Shape, isOptional: boolean): Shape {
  return isOptional ? { ...shape, rule: { ...shape.rule, optional: true } } : shape
}

export const BROKEN_EXAMPLE = 'the example breaks its own schema, so a value that passes replaces it'

export const NOTHING_FITS = 'no value was found that fits its schema, so write one'

/** How a value travels. */
export interface Transport {
  side: 'request' | 'response'
  /** `fields` are a form's or a parameter's, which are text. `parts` may also be files. */
  as: 'json' | 'fields' | 'parts'
}

/** One place in a schema that is being walked. */
export interface Place extends Transport {
  schema: FlatSchema
  /** The stated examples, the nearest to the operation first. */
  examples: readonly unknown[]
  /** Whether the first is the operation's own. A schema's example serves requests and responses alike. */
  hasOwnExample: boolean
  /** Whether there is room for what is optional and has no example. */
  hasRoom: boolean
  /** Which of a schema's distinct values to sample. Above 0 only in a list whose items must differ. */
  nth: number
  note(reason: string, step?: Segment): void
  /** Nothing when the schemas say nothing, or only lead back to one above. */
  below(step: Segment, schemas: readonly unknown[], example: unknown, nth?: number): Shape | undefined
  /** A copy of a value from the document, paid for from the walk's budget. */
  copy(value: unknown): unknown
}

export type FieldRoot = 'params' | 'query' | 'headers' | 'resHeaders'

/** A request or a response that is being put together. */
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
