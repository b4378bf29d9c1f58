import { METHODS, type Node } from './follow-ref.ts'
import { entriesOf } from './import/context.ts'

/** A path's operations, by the method that is sent. */
export function operationsOf(pathItem: Node): [string, unknown][] {
  return Object.entries(pathItem)
    .filter(([key]) => METHODS.has(key.toLowerCase()))
    .map(([key, operation]): [string, unknown] => [key.toUpperCase(), operation])
    .concat(entriesOf(pathItem.additionalOperations))
}
