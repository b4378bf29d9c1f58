import { isArray, isObject } from '../../../contract/json.ts'
import { chainOf, followRef, linkOf, type Node } from '../follow-ref.ts'
import type { Notes } from '../notes.ts'

/** What reading one operation needs throughout. */
export interface Context {
  document: Node
  notes: Pick<Notes, 'add'>
}

/** A split document may have any of its maps in another file. */
export function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(followRef(value) ?? value) : []
}

export function itemsOf(value: unknown): readonly unknown[] {
  return isArray(value) ? value : []
}

/** Why a part of the document that should be an object gave none. */
export function unreadable(what: string, stated: unknown): string {
  const last = chainOf(stated).at(-1)
  if (typeof last?.$ref !== 'string') return `${what} is not an object`
  return `${what} has the $ref "${last.$ref}", ${linkOf(last).fault ?? 'which leads to nothing'}`
}
