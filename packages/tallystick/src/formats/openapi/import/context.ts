import { isArray, isObject, own } from '../../../contract/json.ts'
import type { Node } from '../follow-ref.ts'
import type { Notes } from '../notes.ts'

/** What reading one operation needs throughout. */
export interface Context {
  document: Node
  notes: Pick<Notes, 'add'>
}

export function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : []
}

export function itemsOf(value: unknown): readonly unknown[] {
  return isArray(value) ? value : []
}

/** Why a part of the document that should be an object gave none. */
export function unreadable(what: string, stated: unknown): string {
  const ref = own(stated, '$ref')
  if (typeof ref !== 'string') return `${what} is not an object`
  return ref.startsWith('#')
    ? `${what} has the $ref "${ref}", which leads to nothing`
    : `${what} has the $ref "${ref}", and other files and URLs are never read; bundle the document first`
}
