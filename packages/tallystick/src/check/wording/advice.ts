import type { FindingCode } from '../../workspace/config/finding-codes.ts'

/** What to do about each kind of finding. */
export const ADVICE: Record<FindingCode, string> = {
  invalid: 'Mend the fixture: until then every entry point refuses it.',
  duplicate: 'Remove one, or tell them apart with a name.',
  bare: "Add a route, such as route: 'POST /users'.",
  failing: 'Mend these first: a red test is no evidence, so they may be the cause of other findings.',
  drifted: 'Mend the API. If the change is meant, change the fixture: that shows which clients must follow.',
  'stale-mock':
    'Mend the handler, and then whatever in the client relied on it. If the fixture is what is wrong, mend that.',
  unlisted:
    'Export it by itself from a fixture file, and verify it. For a one-off, use vary; for another service, a mock with its own baseUrl.',
  unverified:
    'In an API test, call api.verify(fixture) or toMatchFixture(fixture); pass { error } for an error.',
  unused: 'Have a client test make this request; mock.use(fixture, { error }) serves an error. Or delete it.',
  unexercised: 'Verify a response in which the path is filled, or drop it from the fixture.',
  uncovered: 'Add a fixture for the route, or an ignore entry that says why it needs none.',
  unsent: 'Add the line to an API test. If the API refuses, the fixture promises too much: tighten it.',
  unseen: 'Verify a reply that has the value, or drop it from the fixture.',
  unserved: "Add the line to the client's tests, and have it assert what the user sees.",
  'stale-ignore': 'Remove the entry from the config.',
}
