import { expect, test } from 'vitest'
import { findHoles } from '../../src/drift/drift-result.ts'
import { findExcuse } from '../../src/drift/find-excuse.ts'

const roles = ['provider', 'consumer', 'consumer'] as const

test.each([
  ['rename', 'res.id', ['caught', 'missed', 'caught'], []],
  ['retype', 'req.id', ['caught', 'missed', 'missed'], []],
  ['retype', 'req.id', ['missed', 'caught', 'caught'], ['api-ignores']],
  ['rename', 'query.page', ['missed', 'missed', 'unread'], ['api-ignores', 'client-passthrough']],
  ['rename', 'req.id', ['unread', 'unread', 'unread'], ['api-unchecked', 'client-untested']],
  ['status', 'status', ['missed', 'missed', 'missed'], ['api-unchecked']],
  ['rename', 'errors.gone.res.code', ['caught', 'missed', 'missed'], ['client-unused']],
  ['route', 'route', ['caught', 'missed', 'missed'], ['client-untested']],
] as const)('%s %s with %j has the holes %j', (kind, path, verdicts, holes) => {
  expect(
    findHoles(
      { kind, path },
      roles.map((role, i) => ({ role, verdict: verdicts[i] })),
    ),
  ).toEqual(holes)
})

test.each([
  [{ fixture: 'book' }, 'res.id', true],
  [{ fixture: 'other' }, 'res.id', false],
  [{ fixture: 'book', code: 'unused' }, 'res.id', false],
  [{ route: 'GET /books/:slug' }, 'route', true],
  [{ path: 'res.items' }, 'res.items[*].id', true],
  [{ path: 'res.code' }, 'errors.gone.res.code', false],
  [{ path: 'errors.gone' }, 'errors.gone.res.code', true],
  [{ error: 'not found', path: 'res.code' }, 'errors["not found"].res.code', true],
  [{ error: 'gone' }, 'res.code', false],
] as const)('ignoring %j covers %s: %s', (entry, path, isCovered) => {
  const excuse = findExcuse([{ ...entry, reason: 'why' }], { fixture: 'book', path }, 'GET /books/:id')
  expect(excuse !== undefined).toBe(isCovered)
})
