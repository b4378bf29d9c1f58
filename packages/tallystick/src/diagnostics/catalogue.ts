/** All that is known of a code apart from its single cases, whose messages are written where they are found. */
export interface CodeInfo {
  /** What is wrong, in a few words. */
  title: string
  /** What to do about it. */
  advice: string
  /** What a verdict counts it as. Default: `finding`. */
  noun?: string
  /** It fails a run only under `strict`. */
  isWarning?: true
  /** No baseline holds it, and an `ignore` entry excuses it only by naming its code. */
  isSerious?: true
  /** A report that is missing cannot hide it, so `check --from` may say that its baseline entry can go. */
  needsNoTest?: true
  /** While this code stands for the same response, no test could have found it, so its baseline entry stays. */
  hiddenBy?: 'unverified' | 'unused'
}

/** The codes of `check`, gravest first. Each has a heading in docs/check.md. `scan` reports `stale-mock` too. */
const CHECK = {
  invalid: {
    title: 'This fixture is not valid',
    advice: 'Fix the fixture: until then every entry point refuses it.',
    isSerious: true,
  },
  duplicate: {
    title: 'Two fixtures have the same route and name',
    advice: 'Remove one, or tell them apart with a name.',
    needsNoTest: true,
  },
  bare: {
    title: 'This fixture has no route',
    advice: "Add a route, such as route: 'POST /users'.",
    needsNoTest: true,
  },
  failing: {
    title: 'Tests failed, or did not run',
    advice:
      'Fix these first: a red test is no evidence, so they may be the cause of other findings. If the API changed on purpose, run tallystick update.',
    isSerious: true,
  },
  drifted: {
    title: "The API's reply differs from the fixture",
    advice:
      'Fix the API. If the change is meant, run tallystick update: the new fixture shows which clients must follow.',
    hiddenBy: 'unverified',
  },
  'stale-mock': {
    title: "A mock's reply is out of date",
    advice:
      'Fix the mock, and then whatever in the client relied on it. If the fixture is what is wrong, fix that.',
    hiddenBy: 'unused',
  },
  'schema-mismatch': {
    title: "This does not fit the route's schema",
    advice:
      'If the schema has changed, tallystick update has the fixtures follow it. Fix an observed mock or request by hand.',
  },
  unlisted: {
    title: 'A client test uses a fixture that the API never saw',
    advice:
      'Export it by itself from a fixture file, and verify it. For a one-off, use vary; for another service, a mock with its own baseUrl.',
  },
  unverified: {
    title: 'No API test checks this fixture',
    advice:
      'In an API test, call api.verify(fixture) or toMatchFixture(fixture); pass { error } for an error.',
    needsNoTest: true,
  },
  unused: {
    title: 'No client test uses this fixture',
    advice:
      'Have a client test make this request; mock.use(fixture, { error }) serves an error. Or delete it.',
    needsNoTest: true,
  },
  unexercised: {
    title: 'This field was empty in every reply',
    advice: 'Verify a response in which the path is filled, or drop it from the fixture.',
  },
  uncovered: {
    title: 'The API has a route with no fixture',
    advice: 'Add a fixture for the route, or an ignore entry that says why it needs none.',
    needsNoTest: true,
  },
  'doubtful-mock': {
    title: 'A mock differs from the API, perhaps on purpose',
    advice:
      'If the mock is stale, fix it. If not, say why: a .* rule for a map, a named fixture for another kind of reply, or an ignore entry for a mock that is broken on purpose.',
    isWarning: true,
    hiddenBy: 'unused',
  },
  'no-fixture': {
    title: 'Both sides use a route that has no fixture',
    advice:
      'Draft its fixture with tallystick scan --write, or add an ignore entry that says why it needs none.',
    isWarning: true,
  },
  'new-status': {
    title: 'The API answered with a status that no fixture has',
    advice: 'Add a named fixture with that status, and a client test that gets it.',
    isWarning: true,
  },
  'stale-request': {
    title: 'A request differs from the fixture',
    advice: "Fix the client's request. If the API now asks for something else, change the fixture.",
    isWarning: true,
  },
  'schema-wider': {
    title: 'The schema allows a reply that no client is tested with',
    advice: 'Run tallystick update, which writes the rules. If the API never sends it, tighten the schema.',
    isWarning: true,
    needsNoTest: true,
  },
  unsent: {
    title: 'No API test sends this request',
    advice: 'Add the line to an API test. If the API refuses, the fixture promises too much: tighten it.',
    isWarning: true,
    hiddenBy: 'unverified',
  },
  unseen: {
    title: 'No API test got this value back',
    advice: 'Verify a reply that has the value, or drop it from the fixture.',
    isWarning: true,
    hiddenBy: 'unverified',
  },
  unserved: {
    title: 'No client test gets this reply',
    advice: "Add the line to the client's tests, and have it assert what the user sees.",
    isWarning: true,
    hiddenBy: 'unused',
  },
  'stale-ignore': {
    title: 'An ignore entry excuses nothing',
    advice: 'Remove the entry from the config.',
  },
} satisfies Record<string, CodeInfo>

/** Why a side that should have caught a mutant of `drift` did not. A title follows the mutant's name and a colon. */
const HOLES = {
  'api-ignores': {
    title: 'the API ignores this field',
    advice: 'Have the API validate the field, or show its effect in `res`. If nothing needs it, remove it.',
    noun: 'hole',
  },
  'api-unchecked': {
    title: 'no API test checks it',
    advice: 'Check the fixture, or this error of it, against the API with `verify` or `toMatchFixture`.',
    noun: 'hole',
  },
  'client-unused': {
    title: 'no client relies on it',
    advice:
      'Assert on what the client does with the field. If no client needs it, remove it from the fixture.',
    noun: 'hole',
  },
  'client-echo': {
    title: "the client reads it, but the test's expectation follows the fixture into `undefined`",
    advice:
      'Assert something that a missing value cannot pass: spell the expected value out, or look for it on the page.',
    noun: 'hole',
  },
  'client-passthrough': {
    title: 'the client test passes `req` straight through',
    advice: 'Have the client build the request: pass it each value by name, or fill in its form.',
    noun: 'hole',
  },
  'client-untested': {
    title: 'no client test checks this request',
    advice: 'Add a client test that makes the request against a mock built from the fixture.',
    noun: 'hole',
  },
} satisfies Record<string, CodeInfo>

const OTHERS = {
  // Of `drift`.
  unstated: {
    title: 'a client reads it and the API sends it, but the fixture lacks it',
    advice: 'Add the key to `res` or `generated`. Until then the API can drop it with every test green.',
    noun: 'unstated key',
  },
  // Of a saved result of `drift` that does not say which hole it is.
  uncaught: {
    title: 'a side that should have caught this did not',
    advice: 'Replay it to see what that means.',
    noun: 'hole',
  },
  // Of `diff`.
  breaking: {
    title: 'This change breaks deployed clients',
    advice: 'Keep the old form until those clients are gone, or accept the change with an ignore entry.',
    noun: 'breaking change',
    isSerious: true,
  },
  // Of `verify`.
  failed: {
    title: 'The running API does not match this fixture',
    advice: 'Fix the API, or change the fixture if the change is meant.',
    noun: 'failure',
  },
} satisfies Record<string, CodeInfo>

export type CheckCode = keyof typeof CHECK
export type Hole = keyof typeof HOLES
export type Code = CheckCode | Hole | keyof typeof OTHERS

export const CATALOGUE: Record<Code, CodeInfo> = { ...CHECK, ...HOLES, ...OTHERS }

export const CHECK_CODES = Object.keys(CHECK) as CheckCode[]
export const HOLE_CODES = Object.keys(HOLES) as Hole[]

/** What an `ignore` entry may name. One that names no code also covers the holes of `drift`. */
export type IgnoreCode = CheckCode | 'breaking'
export const IGNORE_CODES: readonly IgnoreCode[] = [...CHECK_CODES, 'breaking']
