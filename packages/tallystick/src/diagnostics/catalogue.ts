/** What every finding with one code shares. Each finding's own message is written where it is found. */
export interface CodeInfo {
  /** What is wrong, in a few words. */
  title: string
  /** What to do about it. */
  advice: string
  /** What the last line of a run counts it as. Default: `finding`. */
  noun?: string
  /** It fails a run only under `strict`. */
  isWarning?: true
  /** It never goes in the baseline, and an `ignore` entry covers it only by naming its code. */
  isSerious?: true
  /** More test results could not bring it back, so even `check --from`, which may lack a shard, can drop its baseline entry. */
  isSureWithoutAllReports?: true
  /** While the same response has this other code, no test could have found it, so its baseline entry stays. */
  hiddenBy?: 'unverified' | 'unused'
}

/** The codes of `check`, most serious first. Each has a heading in docs/check.md. `scan` reports `stale-mock` too. */
const CHECK = {
  invalid: {
    title: 'This fixture is not valid',
    advice: 'Fix the fixture. Until then, no test or command can use it.',
    isSerious: true,
  },
  duplicate: {
    title: 'Two fixtures have the same route and name',
    advice: 'Remove one, or tell them apart with a name.',
    isSureWithoutAllReports: true,
  },
  bare: {
    title: 'This fixture has no route',
    advice: "Add a route, such as route: 'POST /users'.",
    isSureWithoutAllReports: true,
  },
  failing: {
    title: 'Tests failed, or did not run',
    advice:
      'Fix these first: a failing test does not count, so it can cause other findings. If the API changed on purpose, run tallystick update.',
    isSerious: true,
  },
  drifted: {
    title: "The API's response differs from the fixture",
    advice:
      'Fix the API. If the change is intended, run tallystick update, and then check again to see which clients must change.',
    hiddenBy: 'unverified',
  },
  'stale-mock': {
    title: "A mock's response is out of date",
    advice:
      'Fix the mock, and then any client code that relied on it. If the fixture is wrong, fix the fixture instead.',
    hiddenBy: 'unused',
  },
  'schema-mismatch': {
    title: "A fixture, mock or request does not match the route's schema",
    advice:
      'If the schema has changed, run tallystick update to rewrite the fixtures. Fix a hand-written mock or request yourself.',
  },
  unlisted: {
    title: 'A client test uses a fixture that is not loaded or verified',
    advice:
      'Give it its own export in a fixture file, and verify it. For a one-off change to a fixture, use vary. For another service, use a mock with its own baseUrl.',
  },
  unverified: {
    title: 'No API test checks this fixture',
    advice:
      'In an API test, call api.verify(fixture) or toMatchFixture(fixture). For an error response, also pass { error }.',
    isSureWithoutAllReports: true,
  },
  unused: {
    title: 'No client test uses this fixture',
    advice:
      'Make this request in a client test. For an error response, call api.use(fixture, { error }) first. Only passing tests count, so fix any that fail. If no client needs it after that, delete it.',
    isSureWithoutAllReports: true,
  },
  unexercised: {
    title: 'This field was empty in every API response',
    advice: 'Add an API test in which the field has a value, or remove the field from the fixture.',
  },
  uncovered: {
    title: 'The API has a route with no fixture',
    advice: 'Add a fixture for the route, or an ignore entry that says why it needs none.',
    isSureWithoutAllReports: true,
  },
  'doubtful-mock': {
    title: 'A mock differs from the API, perhaps on purpose',
    advice:
      'If the mock is out of date, fix it. Otherwise add a .* rule for a map, a named fixture for another kind of response, or an ignore entry for a mock that is broken on purpose.',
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
    title: 'The schema allows a response that no client is tested with',
    advice: 'Run tallystick update, which writes the rules. If the API never sends it, tighten the schema.',
    isWarning: true,
    isSureWithoutAllReports: true,
  },
  unsent: {
    title: 'No API test sends this variant of the request',
    advice:
      "Add the test shown to the API's tests. If the API rejects the request, the fixture allows too much: make its rules stricter.",
    isWarning: true,
    hiddenBy: 'unverified',
  },
  unseen: {
    title: 'No API test got this value back',
    advice: 'Add an API test whose response has the value, or remove the value from the fixture.',
    isWarning: true,
    hiddenBy: 'unverified',
  },
  unserved: {
    title: 'No client test gets this variant of the response',
    advice: "Add the test shown to the client's tests, and assert on what the user sees.",
    isWarning: true,
    hiddenBy: 'unused',
  },
  'stale-ignore': {
    title: 'An ignore entry matches nothing',
    advice: 'Remove the entry from the config.',
  },
} satisfies Record<string, CodeInfo>

/** Why a side that should have caught a mutant of `drift` did not. A title follows the mutant's name and a colon. */
const HOLES = {
  'api-ignores': {
    title: 'the API ignores this field',
    advice:
      'For a retype, the API accepted a wrong type: have it validate the field. Otherwise show the effect of the field in `res`, or remove the field if the API never reads it.',
    noun: 'hole',
  },
  'api-unchecked': {
    title: 'no API test noticed the change',
    advice:
      'Check the fixture, or this error of it, against the API with `verify` or `toMatchFixture`. If every such test overrides the field, add one that does not.',
    noun: 'hole',
  },
  'client-unused': {
    title: 'no client test noticed the change',
    advice:
      'Assert on what the client does with the field. If no client needs it, remove it from the fixture.',
    noun: 'hole',
  },
  'client-echo': {
    title: 'the client reads it, but the test passed because its expected value became `undefined` too',
    advice:
      'Assert something that a missing value cannot pass: write the expected value in the test, or look for it on the page.',
    noun: 'hole',
  },
  'client-passthrough': {
    title: 'the client test sends `req` as it is, so the client builds no request',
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
    advice:
      'Add the key to `res` or `generated`. Until then the API can drop it, and every test still passes.',
    noun: 'unstated key',
  },
  // Of a saved result of `drift` that does not say which hole it is.
  uncaught: {
    title: 'a side that should have noticed the change did not',
    advice: 'Run drift again on this fixture to see why.',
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
    advice: 'Fix the API, or change the fixture if the change is intended.',
    noun: 'failure',
  },
} satisfies Record<string, CodeInfo>

export type CheckCode = keyof typeof CHECK
export type Hole = keyof typeof HOLES
export type Code = CheckCode | Hole | keyof typeof OTHERS

export const CATALOGUE: Record<Code, CodeInfo> = { ...CHECK, ...HOLES, ...OTHERS }

/** A code as people are shown it, such as `unused: No client test uses this fixture`. */
export function withTitle(code: Code): string {
  return `${code}: ${CATALOGUE[code].title}`
}

/** A code, its title and what to do, for a place that has no heading for the code. */
export function explainCode(code: Code): string {
  return `${withTitle(code)}. ${CATALOGUE[code].advice}`
}

export const CHECK_CODES = Object.keys(CHECK) as CheckCode[]
export const HOLE_CODES = Object.keys(HOLES) as Hole[]

/** What an `ignore` entry may name. One that names no code also covers the holes of `drift`. */
export type IgnoreCode = CheckCode | 'breaking'
export const IGNORE_CODES: readonly IgnoreCode[] = [...CHECK_CODES, 'breaking']
