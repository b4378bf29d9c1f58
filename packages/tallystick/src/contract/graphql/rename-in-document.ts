import type { Fixture } from '../fixture.ts'
import { own } from '../json.ts'
import type { Path } from '../paths.ts'
import type { Field, Operation } from './operation.ts'
import { operationOf } from './read-operation.ts'

/** The fixture with its document, if it has one, calling the field or the variable at a path by another name. */
export function renameInDocument(fixture: Fixture, [root, member, ...below]: Path, to: string): Fixture {
  const operation = operationOf(fixture)
  if (operation === undefined) return fixture
  const keys = below.filter((step) => typeof step === 'string')
  const withQuery = (query: string): Fixture => ({ ...fixture, req: { ...(fixture.req as object), query } })
  if (root === 'res' && member === 'data')
    return withQuery(print(operation, renameField(operation.root.fields, keys, to)))
  if (root !== 'req' || member !== 'variables' || below.length !== 1) return fixture
  // A variable's name is the client's own. What the API knows is the argument that takes it.
  const variable = `\\$${keys[0]}\\b`
  return withQuery(
    (own(fixture.req, 'query') as string)
      .replace(new RegExp(`(?<![$\\w])\\w+(?=\\s*:\\s*(?:\\[[^\\]:]*)?${variable})`, 'g'), to)
      .replace(new RegExp(variable, 'g'), () => `$${to}`),
  )
}

function renameField(fields: readonly Field[], [key, ...rest]: readonly string[], to: string): Field[] {
  return fields.map((field) => {
    const { selection } = field
    if (field.key !== key) return field
    if (rest.length === 0) return { ...field, key: to, name: to }
    return {
      ...field,
      selection: selection && { ...selection, fields: renameField(selection.fields, rest, to) },
    }
  })
}

function print({ type, name = '', variables, directives }: Operation, fields: readonly Field[]): string {
  const declared = Array.from(variables, ([variable, { type }]) => `$${variable}: ${type}`)
  return [type, name + inParentheses(declared), ...directives, printFields(fields)].filter(Boolean).join(' ')
}

function printFields(fields: readonly Field[]): string {
  const printed = fields.map(({ key, name, arguments: given, on, directives, selection }) => {
    const head = key === name ? name : `${key}: ${name}`
    const pairs = inParentheses(Array.from(given, (pair) => pair.join(': ')))
    const whole = [head + pairs, ...directives, ...(selection ? [printFields(selection.fields)] : [])]
    return on.reduce((inner, type) => `... on ${type} { ${inner} }`, whole.join(' '))
  })
  return `{ ${printed.join(' ')} }`
}

function inParentheses(items: readonly string[]): string {
  return items.length > 0 ? `(${items.join(', ')})` : ''
}
