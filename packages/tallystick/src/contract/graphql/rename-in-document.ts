import type { Fixture } from '../fixture.ts'
import { own } from '../json.ts'
import type { Path } from '../paths.ts'
import { type Field, type Operation, printField } from './operation.ts'
import { operationOf } from './read-operation.ts'

/** The fixture with its document, if it has one, calling the field or the variable at a path by another name. */
export function renameInDocument(fixture: Fixture, [root, member, ...below]: Path, to: string): Fixture {
  const operation = operationOf(fixture)
  if (operation === undefined) return fixture
  const keys = below.filter((step) => typeof step === 'string')
  const withQuery = (query: string): Fixture => ({ ...fixture, req: { ...(fixture.req as object), query } })
  if (root === 'res' && member === 'data')
    return withQuery(print(operation, printRenamed(operation.root.fields, keys, to)))
  if (root !== 'req' || member !== 'variables' || below.length !== 1) return fixture
  // A variable's name is the client's own. What the API knows is the argument that takes it.
  const variable = `\\$${keys[0]}\\b`
  return withQuery(
    (own(fixture.req, 'query') as string)
      .replace(new RegExp(`(?<![$\\w])\\w+(?=\\s*:\\s*(?:\\[[^\\]:]*)?${variable})`, 'g'), to)
      .replace(new RegExp(variable, 'g'), () => `$${to}`),
  )
}

/** A selection's text, in which the field that the keys lead to is called `to`. */
function printRenamed(fields: readonly Field[], [key, ...rest]: readonly string[], to: string): string {
  const printed = fields.map((field) => {
    const isOnPath = field.key === key
    const below = field.selection && printRenamed(field.selection.fields, isOnPath ? rest : [], to)
    return printField(isOnPath && rest.length === 0 ? { ...field, key: to, name: to } : field, below)
  })
  return `{ ${printed.join(' ')} }`
}

function print({ type, name = '', variables, directives }: Operation, selection: string): string {
  const declared = Array.from(variables, ([variable, { type }]) => `$${variable}: ${type}`).join(', ')
  return [type, name + (declared && `(${declared})`), ...directives, selection].filter(Boolean).join(' ')
}
