import { TallystickError } from '../../../../contract/errors.ts'
import { holdsImprecise, isArray, isObject } from '../../../../contract/json.ts'
import type { Path } from '../../../../contract/paths/path.ts'
import { ROUNDED } from '../../../rounded.ts'
import type { Node } from '../../follow-ref.ts'
import { type Context, itemsOf } from '../context.ts'
import { flattenSchema } from './flatten-schema.ts'
import type { Shape } from './shape.ts'
import { shapeValue } from './shape-value.ts'
import type { Carrier } from './walk.ts'

/** Schemas that share others can describe a tree of exponential size, so each walk has a budget. */
const MOST_SAMPLED = 1000
const MOST_STATED = 100_000
const DEEPEST = 100
/** How deep optional keys are sampled. Each is tried in turn, until the example fits the budget. */
const OPTIONAL_DEPTHS = [8, 5, 3, 2, 1, 0]

class TooLarge extends Error {}

interface Source extends Carrier {
  schema: unknown
  example: unknown
  path: Path
}

/** The example and the rules that a schema comes to. */
export function shapeSchema(source: Source, { notes }: Context): Shape | undefined {
  for (const optionalDepth of OPTIONAL_DEPTHS) {
    const pending: [Path, string][] = []
    try {
      const shape = walk(source, optionalDepth, { add: (...note) => pending.push(note) })
      for (const note of pending) notes.add(...note)
      if (holdsImprecise(shape?.value)) notes.add(source.path, `it has ${ROUNDED}`)
      return shape
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error
    }
  }
  throw new TallystickError('its smallest example is too large or too deep to write as a fixture')
}

function walk(source: Source, optionalDepth: number, notes: Context['notes']): Shape | undefined {
  const left = { sampled: optionalDepth === 0 ? MOST_SAMPLED * 5 : MOST_SAMPLED, stated: MOST_STATED }
  const spend = (kind: keyof typeof left, depth: number): void => {
    if (--left[kind] < 0 || depth > DEEPEST) throw new TooLarge()
  }
  const copy = (value: unknown, depth: number): unknown => {
    spend('stated', depth)
    if (isArray(value)) return value.map((item) => copy(item, depth + 1))
    if (!isObject(value)) return value
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, depth + 1)]))
  }

  const visit = (
    schemas: readonly unknown[],
    example: unknown,
    path: Path,
    above: readonly Node[][],
    nth: number,
    isOwn: boolean,
  ): Shape | undefined => {
    spend(example === undefined ? 'sampled' : 'stated', above.length)
    let schema = flattenSchema(schemas, example)
    const structure = schema.parts.filter(
      (part) => part.properties ?? part.items ?? part.prefixItems ?? part.additionalProperties,
    )
    const isSame = (parts: Node[]): boolean =>
      parts.length === structure.length && parts.every((part, i) => part === structure[i])
    if (example == null && structure.length > 0 && above.some(isSame)) {
      notes.add(path, 'the schema is recursive, so it is not checked from here on')
      return undefined
    }
    const [stated] = schema.parts.flatMap((part) =>
      part.example === undefined ? itemsOf(part.examples) : [part.example],
    )
    // The schema's own example picks the branch of a union too.
    if (example === undefined && stated != null && nth === 0) schema = flattenSchema(schemas, stated)
    const hasOwnExample = isOwn && example !== undefined
    return shapeValue({
      side: source.side,
      // What lies within a part travels as JSON.
      as:
        source.as === 'parts' && path.filter((step) => typeof step === 'string').length > 2
          ? 'json'
          : source.as,
      nth,
      schema,
      examples: [example, nth === 0 ? stated : undefined].filter((each) => each !== undefined),
      hasOwnExample,
      hasRoom: above.length < optionalDepth,
      note: (reason, step) => notes.add(step === undefined ? path : [...path, step], reason),
      below: (step, inner, stated, n = nth) =>
        visit(inner, stated, [...path, step], [...above, structure], n, hasOwnExample),
      copy: (value) => copy(value, above.length),
    })
  }
  return visit([source.schema], copy(source.example, 0), source.path, [], 0, true)
}
