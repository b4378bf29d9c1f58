import type { Fixture } from '../fixture.ts'
import { jsonEqual, own } from '../json.ts'
import type { Path } from '../paths.ts'
import { mapFields, printOperation } from './operation.ts'
import { operationOf } from './read-operation.ts'

/** The fixture with its document, if it has one, calling the field or the variable at a path by another name. */
export function renameInDocument(fixture: Fixture, [root, member, ...below]: Path, to: string): Fixture {
  const operation = operationOf(fixture)
  if (operation === undefined) return fixture
  const keys = below.filter((step) => typeof step === 'string')
  const withQuery = (query: string): Fixture => ({ ...fixture, req: { ...(fixture.req as object), query } })
  if (root === 'res' && member === 'data') {
    const renamed = mapFields(operation, (field, at) =>
      jsonEqual([...at, field.key], keys) ? { ...field, key: to, name: to } : field,
    )
    return withQuery(printOperation(renamed))
  }
  if (root !== 'req' || member !== 'variables' || below.length !== 1) return fixture
  // A variable's name is the client's own. What the API knows is the argument that takes it.
  const variable = `\\$${keys[0]}\\b`
  return withQuery(
    (own(fixture.req, 'query') as string)
      .replace(new RegExp(`(?<![$\\w])\\w+(?=\\s*:\\s*(?:\\[[^\\]:]*)?${variable})`, 'g'), to)
      .replace(new RegExp(variable, 'g'), () => `$${to}`),
  )
}
