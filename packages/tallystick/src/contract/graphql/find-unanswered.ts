import { isArray, isObject, own } from '../json.ts'
import type { Path } from '../paths/path.ts'
import { type Field, type Operation, TYPENAME } from './operation.ts'

const SWITCH = /^@(include|skip)\(if: (?:\$(\w+)|(true|false))\)$/
const ROOT_TYPES = ['Query', 'Mutation', 'Subscription']

/** The paths that a server would surely fill for an operation, and that a reply's `data` lacks. */
export function findUnanswered(
  { root, variables: declared }: Operation,
  variables: unknown,
  data: unknown,
): Path[] {
  function isSwitchedOn(directive: string): boolean {
    const [, kind, variable, literal] = SWITCH.exec(directive) ?? []
    if (kind === undefined) return !/^@defer\b/.test(directive)
    return (
      (variable ? (own(variables, variable) ?? declared.get(variable)?.default) : literal === 'true') ===
      (kind === 'include')
    )
  }

  function search(value: unknown, fields: readonly Field[], at: Path): Path[] {
    if (isArray(value)) return value.flatMap((item, i) => search(item, fields, [...at, i]))
    if (!isObject(value)) return []
    const types = value === data ? [value[TYPENAME], ...ROOT_TYPES] : [value[TYPENAME]]
    const sure = fields.filter(
      ({ on, directives }) => on.every((type) => types.includes(type)) && directives.every(isSwitchedOn),
    )
    return [...new Set(sure.map(({ key }) => key))].flatMap((key) => {
      if (own(value, key) === undefined) return [[...at, key]]
      const below = sure.flatMap((field) => (field.key === key && field.selection?.fields) || [])
      return below.length === 0 ? [] : search(value[key], below, [...at, key])
    })
  }

  return search(data, root.fields, ['res', 'data'])
}
