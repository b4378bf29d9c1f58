import { type Path, pathCovers } from '../paths/path.ts'

/** The request with its parameters, query and headers, or the reply with its status and headers. */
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
