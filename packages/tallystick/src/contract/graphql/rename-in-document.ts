import type { Fixture } from '../fixture.ts'
import { jsonEqual, own } from '../json.ts'
import type { Path } from '../paths.ts'
import { mapFields, printOperation } from './operation.ts'
import { syntaxOf } from './parse-document.ts'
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
  const variable = String.raw`(?<=\$\s*)${keys[0]}\b`
  const earlierItems = String.raw`\[(?:[^\]:{]|\{[^{}]*\})*`
  const inBuiltInDirective = String.raw`@\s*(?:skip|include|defer|stream)\s*\([^)]*`
  const argument = String.raw`(?<![$\w])\w+(?=\s*:\s*(?:${earlierItems})?\$\s*${variable})(?<!${inBuiltInDirective})`
  const query = own(fixture.req, 'query') as string
  const syntax = syntaxOf(query)
  // If no argument of the API takes it, the document keeps the old name. That fixture is invalid, and so is no mutant.
  if (!new RegExp(argument).test(syntax)) return fixture
  const names = [...syntax.matchAll(new RegExp(`${variable}|${argument}`, 'g'))]
  return withQuery(
    names.reduceRight(
      (text, { 0: name, index }) => text.slice(0, index) + to + text.slice(index + name.length),
      query,
    ),
  )
}
