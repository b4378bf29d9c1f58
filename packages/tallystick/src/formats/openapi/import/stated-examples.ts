import { decodeFields } from '../../../contract/http/forms.ts'
import { own } from '../../../contract/json.ts'
import type { Path } from '../../../contract/paths.ts'
import type { Note } from '../../notes.ts'
import { entriesOf, followRef, linkOf, type Node } from '../document.ts'

/** How a value is written on the wire. */
export interface Notation {
  parse(serialized: string): unknown
  /** Before 3.2, an example may be the data or its serialization, and only its look tells which. */
  looksSerialized?(text: string): boolean
}

/** Documents also quote JSON as a form's example. */
export const FORM: Notation = {
  parse: (text) => decodeFields(text.replace(/^\?/, '')),
  looksSerialized: (text) => /^[^\s{=]+=/.test(text),
}

/** The examples of a parameter, a header or a media type, with their names. */
export function statedExamples(
  owner: Node,
  path: Path,
  { parse, looksSerialized }: Notation,
  note: Note,
): [string, unknown][] {
  const read = (example: unknown): unknown =>
    typeof example === 'string' && looksSerialized?.(example) ? parse(example) : referred(example)
  if (owner.example !== undefined) return [['', read(owner.example)]]
  return entriesOf(owner.examples).flatMap(([name, stated]): [string, unknown][] => {
    const { dataValue, serializedValue, value } = followRef(stated) ?? {}
    if (value !== undefined) return [[name, read(value)]]
    if (dataValue !== undefined) return [[name, referred(dataValue)]]
    if (typeof serializedValue === 'string') return [[name, parse(serializedValue)]]
    note(path, `the example "${name}" has no value in this file`)
    return []
  })
}

/** OpenAPI reads an example as plain data, but documents that put a `$ref` there mean what it points at. */
function referred(example: unknown): unknown {
  const { target } = linkOf(example)
  if (target === undefined || Object.keys(example as Node).length > 1) return example
  const isExampleObject = String(own(example, '$ref')).includes('#/components/examples/')
  return isExampleObject ? (own(target, 'value') ?? target) : target
}
