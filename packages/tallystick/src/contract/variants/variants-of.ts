import { compileRequest, compileResponse } from '../compile/compile-message.ts'
import type { OnRules } from '../compile/compile-value.ts'
import type { Expectation } from '../compile/expectation.ts'
import { type PlacedRule, placeRules, ruleAt } from '../compile/rule-book.ts'
import { replyOf } from '../example.ts'
import type { Fixture } from '../fixture.ts'
import { toArray } from '../json.ts'
import { lengthRange } from '../match/match-array.ts'
import { equal, matchScalar } from '../match/match-scalar.ts'
import { ANY_ITEM, isHeaderRoot, type Path } from '../paths/path.ts'

/** The request with its path, query and headers, or the reply with its status and headers. */
export type Part = 'req' | 'res'

/** A case that a rule allows beside the example. */
export interface Variant {
  /** Such as `req.note missing`, `res.bio null`, `res.items empty` or `res.state = "paid"`. */
  name: string
  /** The rule's path, in its one spelling. */
  path: string
  kind: 'missing' | 'null' | 'empty' | 'option'
  part: Part
  /** What stands in place of the example. */
  value: unknown
  /** Where it stands. The options of a repeated key are those of its values, one step below `path`. */
  steps: Path
  textual: boolean
}

type Case = Pick<Variant, 'kind' | 'value'>

/** The variants of a valid fixture's request, or of its reply or the named error's. */
export function variantsOf(fixture: Fixture, part: Part, error?: string): Variant[] {
  const holder = part === 'req' ? fixture : replyOf(fixture, error)
  if (holder.rules === undefined) return []
  const rules = placeRules(holder.rules)
  const places = new Map<string, Expectation[]>()
  const collect: OnRules = ([winner], expectation) => {
    const { spelling } = winner as PlacedRule
    if (!places.get(spelling)?.push(expectation)) places.set(spelling, [expectation])
  }
  ;(part === 'req' ? compileRequest : compileResponse)(holder, collect)

  return rules.flatMap(({ path, spelling }) => {
    const expectations = places.get(spelling)
    // An option is compared as a whole, so no rule below it has a say.
    const isInOption = path.some((_, depth) => ruleAt(rules, path.slice(0, depth))?.oneOf)
    if (expectations === undefined || (isInOption && !expectations[0]?.textual)) return []
    const [first] = expectations as [Expectation]
    const { textual, items } = first
    return [...absences(path, expectations), ...options(first)].map(({ kind, value }) => ({
      name: `${spelling} ${kind === 'option' ? `= ${JSON.stringify(value)}` : kind}`,
      path: spelling,
      kind,
      part,
      value,
      steps: kind === 'option' && textual && items ? [...path, ANY_ITEM] : path,
      textual,
    }))
  })
}

function absences(path: Path, places: readonly Expectation[]): Case[] {
  const [{ rule, textual }] = places as [Expectation]
  const [root] = path
  const last = path.at(-1)
  const isAlwaysThere =
    root === 'status' ||
    root === 'params' ||
    last === ANY_ITEM ||
    typeof last === 'number' ||
    (isHeaderRoot(root) && (path.length === 1 || last === 'content-type'))
  const canEmpty = (place: Expectation): boolean =>
    place.anyItem !== undefined && lengthRange(place, 'exact').min === 0 && (textual || !rule.oneOf)
  const cases: Case[] = []
  if (rule.optional && !isAlwaysThere) cases.push({ kind: 'missing', value: undefined })
  if (rule.nullable && !textual && root !== 'status' && places.some(({ example }) => example !== null))
    cases.push({ kind: 'null', value: null })
  if (places.some(canEmpty)) cases.push({ kind: 'empty', value: [] })
  return cases
}

function options(place: Expectation): Case[] {
  const { example, rule, textual } = place
  const known = textual ? toArray(example).slice(0, 1) : [example]
  if (rule.nullable) known.push(null)
  return (rule.oneOf ?? []).flatMap((value) => {
    const isAllowed = matchScalar(place, textual ? String(value) : value, 'exact') === undefined
    if (!isAllowed || known.some((each) => equal(each, value, textual))) return []
    known.push(value)
    return [{ kind: 'option', value }]
  })
}
