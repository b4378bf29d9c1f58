import { exampleBody } from '../example.ts'
import type { Fixture } from '../fixture.ts'
import { replyCanHaveBody } from '../http/message.ts'
import { isArray, isObject } from '../json.ts'
import { isHeaderRoot, type Path, pathCovers, segmentCovers } from '../paths.ts'

/** The request with its parameters, query and headers, or the response with its status and headers. */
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
  /** For an option, the value that the example has. */
  example?: unknown
  /** Where it stands. The options of a repeated key are those of its values, one step below `path`. */
  steps: Path
  /** The places among those at which another rule wins. */
  except: Path[]
  /** It travels as text, as in a query, a header or a form. */
  textual: boolean
}

export function isExcepted({ except }: Variant, at: Path): boolean {
  return except.some((path) => pathCovers(path, at))
}

/** A fixture, or an error's response, whose examples make the variant's message. It is for encoding, and may not be valid. */
export function withVariant(source: Fixture, variant: Variant): Fixture {
  const { steps, textual } = variant

  function change(value: unknown, at: Path): unknown {
    if (at.length === steps.length) return isExcepted(variant, at) ? value : variant.value
    const below = (child: unknown, step: string | number): unknown =>
      child !== undefined && segmentCovers(steps[at.length], step) ? change(child, [...at, step]) : child
    if (isArray(value)) return value.map(below)
    // A key that may be repeated can have a single value for its example.
    if (textual && at.length === 2 && segmentCovers(steps[2], 0)) return below(value, 0)
    if (!isObject(value)) return value
    const ignoresCase = at.length === 1 && isHeaderRoot(at[0])
    return Object.fromEntries(
      Object.entries(value)
        .map(([key, child]) => [key, below(child, ignoresCase ? key.toLowerCase() : key)])
        .filter(([, child]) => child !== undefined),
    )
  }

  const changed = change({ ...source, res: exampleBody(source), generated: undefined }, []) as Fixture
  return replyCanHaveBody(undefined, changed.status) ? changed : { ...changed, res: undefined }
}
