import type { Path } from '../../../contract/path.ts'
import { followRef, type Node } from '../follow-ref.ts'
import { type Context, entriesOf } from './context.ts'

/** The examples of a parameter, a header or a media type, with their names. */
export function statedExamples(holder: Node, path: Path, { document, notes }: Context): [string, unknown][] {
  if (holder.example !== undefined) return [['', holder.example]]
  return entriesOf(holder.examples).flatMap(([name, stated]): [string, unknown][] => {
    const value = followRef(stated, document)?.value
    if (value === undefined) notes.add(path, `the example "${name}" has no value in this file`)
    return value === undefined ? [] : [[name, value]]
  })
}
