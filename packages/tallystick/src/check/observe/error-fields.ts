import { readBody } from '../../contract/http/body.ts'
import type { ResponseMessage } from '../../contract/http/message.ts'
import { isArray, isObject } from '../../contract/json.ts'
import type { Path } from '../../contract/paths/path.ts'
import { anyPath, describeType } from './discreet.ts'

const MOST_FIELDS = 2000
const DEEPEST = 6

export function errorField(path: Path, value: unknown): string {
  return `${anyPath(path, undefined)} ${describeType(value)}`
}

/** Adds what a real reply has, if it is an error. */
export function noteErrorFields(response: ResponseMessage, fields: Set<string>): void {
  function visit(value: unknown, path: Path): void {
    if (fields.size >= MOST_FIELDS || path.length > DEEPEST) return
    fields.add(errorField(path, value))
    const children = isArray(value) ? value.entries() : isObject(value) ? Object.entries(value) : []
    for (const [step, child] of children) visit(child, [...path, step])
  }
  if (response.status >= 400) visit(readBody(response), ['res'])
}
