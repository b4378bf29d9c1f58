import { expect, test } from 'vitest'
import { createNamer } from '../../src/formats/source/name-fixture.ts'

test.for([
  ['POST /sign-in', 'sign-in/sign-in'],
  ['POST /api/reset-password', 'reset-password/reset-password'],
  ['POST /opt-in/sign-in', 'opt-in/sign-in'],
  ['GET /order-items/:id', 'order-items/get'],
  ['GET /order-items/:id/item-notes', 'order-items/list-notes'],
])("the file of %s loses only its folder's whole name", ([route, path]) => {
  expect(createNamer()({ route }).path).toBe(`${path}.fixture`)
})
