import { type Edit, FIXTURES, type HarderChange, PACT, PLAIN } from './change.ts'
import { nullDue } from './one-sided.ts'

const inEach = (files: string[], from: string, to: string): Edit[] => files.map((file) => [file, from, to])

// They have no rules to widen: another case is another example, with a client test of its own.
const notIn = ['plain', 'pact']

/** The API and the contract change together, and the client's source does not. */
export const clientLags: HarderChange[] = [
  {
    title: 'The date becomes `nullable`',
    fixture: 'shelf',
    edits: [nullDue, [FIXTURES, "format: 'date'", "format: 'date', nullable: true"]],
    notIn,
  },
  {
    title: '`authors` may be `[]`',
    fixture: 'shelf',
    edits: [
      ['api.ts', 'books.get(loan.title)', "books.get(loan.title).filter((name) => name !== 'Anonymous')"],
      [FIXTURES, "'res.loans':", "'res.loans[*].authors': { min: 0 }, 'res.loans':"],
    ],
    notIn,
  },
  {
    title: '`plan` gains the value `trial`',
    fixture: 'me',
    edits: [
      ['api.ts', 'plan: member.plan', "plan: member.isOnTrial ? 'trial' : member.plan"],
      [FIXTURES, "'team'", "'team', 'trial'"],
    ],
    notIn,
  },
  {
    title: '`name` becomes `fullName`, behind a test that echoes the contract',
    fixture: 'me',
    earlier: [['client-tests.ts', "name: 'Ada'", 'name: _me.res.name']],
    edits: [
      ['api.ts', 'name: member', 'fullName: member'],
      ...inEach([FIXTURES, PLAIN, PACT], "name: 'Ada'", "fullName: 'Ada'"),
    ],
  },
  {
    title: '`active` becomes `ACTIVE`, behind a test that serves its own value',
    fixture: 'me',
    // Pact verifies whatever a test serves, so there the interaction has to follow the API.
    earlier: [
      [
        'tallystick/client.test.ts',
        "'gives a",
        "'lets an active member borrow': { status: 'active' }, 'gives a",
      ],
      [
        'plain/suite.ts',
        "borrow': http.get('*/me', serve(fixtures.me",
        "borrow': http.get('*/me', serve(fixtures.me, { extra: { status: 'active' } }",
      ],
    ],
    edits: inEach(['api.ts', FIXTURES, PLAIN, PACT], "'active'", "'ACTIVE'"),
  },
  {
    title: 'The CSRF header is renamed',
    fixture: 'borrow',
    edits: inEach(['api.ts', FIXTURES, 'plain/suite.ts', PACT], 'x-csrf-token', 'x-xsrf-token'),
  },
  {
    title: "`X-Total-Count` is renamed, and the client's test is updated like a snapshot",
    fixture: 'shelf',
    edits: [
      ...inEach(['api.ts', FIXTURES, 'plain/suite.ts', PACT], 'x-total-count', 'x-total'),
      ['client-tests.ts', 'total: 1', 'total: 0'],
    ],
  },
]
