import { expect, test } from 'vitest'
import { applyIgnore } from '../../src/diagnostics/ignore.ts'
import { findHoles } from '../../src/drift/drift-result.ts'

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
  const hole = { code: 'client-unused', fixture: 'book', route: 'GET /books/:id', path, message: '' } as const
  expect(applyIgnore(hole, [{ ...entry, reason: 'why' }]).status === 'ignored').toBe(isCovered)
})
