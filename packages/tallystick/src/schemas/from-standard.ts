import { isArray, isObject, type JsonPath, mapJson, own } from '../contract/json.ts'
import { FORMATS } from '../contract/match/formats.ts'
import { formatPath, pathCovers } from '../contract/paths.ts'
import type { Node } from '../formats/openapi/document.ts'
import { linkRefs } from '../formats/openapi/link-refs.ts'
import { findMisfits, type Misfit, type Reading } from '../formats/openapi/schema/find-misfits.ts'
import type { StandardSchema } from '../workspace/config.ts'
import type { Schema } from './route-schemas.ts'

/** What Tallystick uses of Standard Schema and Standard JSON Schema. */
interface Standard {
  version: 1
  vendor: string
  validate(value: unknown): Promise<{ issues?: Iterable<{ message: string; path?: Iterable<unknown> }> }>
  jsonSchema?: Record<'input' | 'output', (options: object) => Node>
}

/** Has each library write "anything" for what JSON Schema cannot say, such as a date, where it would throw. */
const LIBRARY_OPTIONS = {
  zod: { unrepresentable: 'any' },
  valibot: { errorMode: 'ignore' },
  arktype: { fallback: { date: () => ({}), default: ({ base }: Node) => base } },
}
/** Libraries ask any value for these, to tell a promise or an instance from data. */
const PROBES = ['then', 'constructor']
const PARTIAL = 'The schema has no JSON Schema, and may reject this value only because keys are left out.'

/** A request is a schema's input, and a response its output. */
export async function fromStandard(schema: StandardSchema, io: 'input' | 'output'): Promise<Schema> {
  const standard = schema['~standard'] as Standard
  const { jsonSchema: convert, vendor } = standard
  if (!convert) return { misfits: (value, reading) => byValidating(standard, value, reading) }
  const options = { target: 'draft-2020-12', libraryOptions: own(LIBRARY_OPTIONS, vendor) }
  const json = await linkRefs(convert[io](options))
  let input: Promise<Node> | undefined

  const misfits = async (value: unknown, reading: Reading): Promise<Misfit[]> => {
    const shapeOf = (each: Node): Misfit[] =>
      findMisfits([each], value, { ...reading, isDerived: true }).misfits
    const issues = await issuesOf(standard, value, reading)
    if (io === 'input') return explain(issues, shapeOf(json))
    const refused = issues.filter(({ kind }) => kind === 'refused')
    if (refused.length === 0) return shapeOf(json)
    // `validate` takes the input. Where a response is not one, since it is partial or transformed, its result is ignored.
    input ??= linkRefs(convert.input(options))
    const unlike = shapeOf(await input)
    const counts = ({ path }: Misfit): boolean =>
      !unlike.some((other) => pathCovers(other.path, path) || pathCovers(path, other.path))
    return [...shapeOf(json), ...refused.filter(counts)]
  }
  return { json, isDerived: true, misfits }
}

/** The unknown keys, which a validator may pass, and each issue as closely as the schema's shape can place it. */
function explain(issues: readonly Misfit[], shape: readonly Misfit[]): Misfit[] {
  const placed = issues.flatMap((issue) => {
    const within = shape.filter(({ path }) => pathCovers(issue.path, path))
    return within.length > 0 ? within : issue
  })
  return [...new Set([...shape.filter(({ kind }) => kind === 'unknown'), ...placed])]
}

/** A validator drops an unknown key in silence, and returns no value for a partial response. So we watch what it reads. */
async function byValidating(standard: Standard, value: unknown, reading: Reading): Promise<Misfit[]> {
  const objects = new Map<string, { path: JsonPath; keys: string[]; asked: Set<string> }>()
  const issues = await issuesOf(standard, value, reading, (object, path) => {
    const asked = new Set<string>()
    objects.set(formatPath(path), { path, keys: Object.keys(object), asked })
    function note(key: string | symbol): string | symbol {
      if (typeof key === 'string' && (!PROBES.includes(key) || Object.hasOwn(object, key))) asked.add(key)
      return key
    }
    return new Proxy(object, {
      get: (target, key) => Reflect.get(target, note(key)),
      has: (target, key) => Reflect.has(target, note(key)),
    })
  })
  const refused = new Set(issues.filter(({ kind }) => kind === 'refused').map(({ path }) => formatPath(path)))
  const read = [...objects.values()].map((each) => ({
    ...each,
    lacking: [...each.asked].filter((key) => !each.keys.includes(key)),
  }))
  const unknown = read.flatMap(({ path, keys, asked, lacking }): Misfit[] => {
    // It takes any object here, or it stopped at the tag of a union.
    const [first, second] = asked
    if (first === undefined || (second === undefined && refused.has(formatPath([...path, first])))) return []
    return keys
      .filter((key) => !asked.has(key))
      .map((key) => ({ kind: 'unknown', path: [...path, key], expected: 'no such key', lacking }))
  })
  return explain(issues, unknown).map((misfit) => {
    const isPartial = read.some(({ path, lacking }) => lacking.length > 0 && pathCovers(misfit.path, path))
    const isDoubtful = reading.side === 'response' && misfit.kind === 'refused' && isPartial
    return isDoubtful ? { ...misfit, doubt: PARTIAL } : misfit
  })
}

/** What travels as text may have been another value: a `Date` in a response, or a list of one in a query. */
async function issuesOf(
  standard: Standard,
  value: unknown,
  { side, textual }: Reading,
  watch = (object: object, _path: JsonPath): object => object,
): Promise<Misfit[]> {
  function reread(text: unknown): unknown {
    if (typeof text !== 'string') return undefined
    if (textual) return [text]
    return side === 'response' && FORMATS['date-time'](text) ? new Date(text) : undefined
  }

  async function validate(refused: readonly Misfit[]): Promise<Misfit[]> {
    // A copy, since a validator may change what it is given.
    const copy = mapJson(value, (each, path, descend) => {
      if (isObject(each)) return watch(descend() as object, path)
      const isRefused = !isArray(each) && refused.some((issue) => pathCovers(issue.path, path))
      return (isRefused && reread(each)) || descend()
    })
    const { issues = [] } = await standard.validate(copy)
    return Array.from(issues, ({ message, path: steps = [] }): Misfit => {
      const path = Array.from(steps, (step) => (isObject(step) ? step.key : step) as string | number)
      const isMissing = typeof path.at(-1) === 'string' && path.reduce(own, value) === undefined
      return isMissing
        ? { kind: 'missing', path, expected: 'a value' }
        : { kind: 'refused', path, expected: 'another value', message }
    })
  }

  const first = await validate([])
  const refused = first.filter(({ kind }) => kind === 'refused')
  if (refused.length === 0) return first
  const second = await validate(refused)
  // An issue that both readings have keeps the message of the first.
  return [
    ...new Set(second.map((issue) => refused.find(({ path }) => pathCovers(path, issue.path)) ?? issue)),
  ]
}
