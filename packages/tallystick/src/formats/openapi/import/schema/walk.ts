import type { Segment } from '../../../../contract/paths/path.ts'
import type { FlatSchema } from './flatten-schema.ts'
import type { Shape } from './shape.ts'

export const BROKEN_EXAMPLE = 'the example breaks its own schema, so a value that passes stands in for it'

export const NOTHING_FITS = 'no value was found that fits its schema, so write one'

/** How a value travels. */
export interface Carrier {
  side: 'request' | 'response'
  /** `fields` are a form's or a parameter's, which are text. `parts` may also be files. */
  as: 'json' | 'fields' | 'parts'
}

/** One place in a schema that is being walked. */
export interface Place extends Carrier {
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
