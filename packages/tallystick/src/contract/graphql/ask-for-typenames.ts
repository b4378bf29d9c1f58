import type { Fixture } from '../fixture.ts'
import { own } from '../json.ts'
import { exampleData } from './example-data.ts'
import { type Field, isTypename, TYPENAME } from './operation.ts'
import { operationOf } from './operation-of.ts'
import { walkData } from './walk-data.ts'

/** A fixture's `req`. Its GraphQL document, if it has one, also selects each `__typename` that a reply states. */
export function askForTypenames(fixture: Fixture): unknown {
  const operation = operationOf(fixture)
  if (operation === undefined) return fixture.req
  const isSure = (field: Field): boolean =>
    isTypename(field) && field.on.length + field.directives.length === 0
  const places = new Set<number>()
  walkData(exampleData(fixture), [operation.root], (value, selections) => {
    if (own(value, TYPENAME) === undefined) return
    for (const { fields, opensAt } of selections) if (!fields.some(isSure)) places.add(opensAt)
  })
  const query = [...places]
    .sort((a, b) => b - a)
    .reduce(
      (text, at) => `${text.slice(0, at)} ${TYPENAME} ${text.slice(at)}`,
      own(fixture.req, 'query') as string,
    )
  return { ...(fixture.req as object), query }
}
