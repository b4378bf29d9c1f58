import * as v from 'valibot'
import { expect, test } from 'vitest'
import { firstProblem, object, strictObject } from '../../src/files/schema.ts'

const row = strictObject({ role: v.picklist(['provider', 'consumer']), ok: v.optional(v.boolean()) })
const schema = object({ rows: v.array(row) })

test.for([
  [{ rows: [{ role: 'provider' }], later: 1 }, undefined],
  [[], 'it must be an object'],
  [{}, '`rows` is missing: it must be an array'],
  [{ rows: [[]] }, '`rows[0]` must be an object'],
  [{ rows: [{}] }, '`rows[0].role` is missing: it must be one of provider, consumer'],
  [{ rows: [{ role: 'provider', ok: 1 }] }, '`rows[0].ok` must be true or false'],
  [{ rows: [{ role: 'provider', rol: 1 }] }, '`rows[0].rol` is not a known key; did you mean `role`?'],
])('%j gives %j', ([value, problem]) => {
  expect(firstProblem(schema, value)).toBe(problem)
})
