import { own } from '../../../contract/json.ts'
import type { Path } from '../../../contract/paths/path.ts'
import { followRef, lookUp, type Node } from '../follow-ref.ts'
import { type Context, entriesOf } from './context.ts'

/** The examples of a parameter, a header or a media type, with their names. */
export function statedExamples(holder: Node, path: Path, { document, notes }: Context): [string, unknown][] {
  if (holder.example !== undefined) return [['', referred(holder.example, document)]]
  return entriesOf(holder.examples).flatMap(([name, stated]): [string, unknown][] => {
    const value = followRef(stated, document)?.value
    if (value === undefined) notes.add(path, `the example "${name}" has no value in this file`)
    return value === undefined ? [] : [[name, referred(value, document)]]
  })
}

/** OpenAPI reads an example as plain data, but documents that put a `$ref` there mean what it points at. */
function referred(example: unknown, document: Node): unknown {
  const ref = own(example, '$ref')
  if (typeof ref !== 'string' || Object.keys(example as Node).length > 1) return example
  const target = lookUp(ref, document)
  return (ref.startsWith('#/components/examples/') ? own(target, 'value') : undefined) ?? target ?? example
}
