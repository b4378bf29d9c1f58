import type { FindingCode } from '../workspace/config/finding-codes.ts'

/** What to do about each kind of finding. */
export const ADVICE: Record<FindingCode, string> = {
  invalid: 'Mend the fixture: until then every entry point refuses it.',
  duplicate: 'Remove one, or tell them apart with a name.',
  bare: "Add a route, such as route: 'POST /users'.",
  failing: 'Mend these first: a red test is no evidence, so they may be the cause of other findings.',
  unverified:
    'In an API test, call api.verify(fixture) or toMatchFixture(fixture); pass { error } for an error.',
  unused: 'Have a client test make this request; mock.use(fixture, { error }) serves an error. Or delete it.',
  unexercised: 'Verify a response in which the path is filled, or drop it from the fixture.',
  uncovered: 'Add a fixture for the route, or an ignore entry that says why it needs none.',
  'stale-ignore': 'Remove the entry from the config.',
}
