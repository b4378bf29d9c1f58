import { describe, expect, test } from 'vitest'
import { pages, parsePage } from './support/pages.ts'
import { typeErrors } from './support/type-errors.ts'

// Their blocks are whole files, which e2e/init/guide.test.ts and examples/ run.
const RUN_ELSEWHERE = [
  'docs/how-it-works.md',
  'docs/getting-started.md',
  'docs/changing-the-api.md',
  'docs/reading-a-failure.md',
  'docs/ci.md',
  'docs/init.md',
  'docs/frameworks.md',
  'docs/storybook.md',
]

const MISTAKES = [
  ['a name that no one declared', 'docs/new.md', 'verify(signUpFixture)', "Cannot find name 'verify'"],
  [
    'an export that the package lacks',
    'docs/new.md',
    "import { mock } from 'tallystick/msw'",
    "member 'mock'",
  ],
  ['an unknown option', 'docs/new.md', 'provider(app, { retries: 1 })', "'retries' does not exist"],
  ['an unknown error', 'docs/new.md', "provider(app).verify(signUpFixture, { error: 'taken' })", '"taken"'],
  ['an unknown config key', 'docs/new.md', 'export default {\n  ignores: [],\n}', "'ignores' does not exist"],
  ['a value with no type', 'docs/new.md', "const body = JSON.parse('1')", 'NotAny<typeof body>'],
  ["a misuse of the API's kit", 'README.md', "test('', ({ api }) => api.use())", "'use' does not exist"],
  ["a misuse of the web app's kit", 'README.md', "test('', ({ visit }) => visit(1))", "type 'string'"],
] as const

// Each gets ten lines of its own, far below the end of any real page, so that one run of tsc serves all.
const planted = MISTAKES.map(([what, path, code, message], index) => {
  const line = 10_000 + index * 10
  const page = parsePage(path, `${'\n'.repeat(line - 1)}\`\`\`ts\n${code}\n\`\`\`\n`)
  return { what, page, message, isIts: (error: string) => error.startsWith(`${path}:${line / 10}`) }
})

let found: string[] | undefined

function errors() {
  const checked = pages.filter(({ path }) => !RUN_ELSEWHERE.includes(path))
  found ??= typeErrors([...checked, ...planted.map(({ page }) => page)])
  return found
}

test("the docs' code has no type error", () => {
  expect(errors().filter((error) => !planted.some(({ isIts }) => isIts(error)))).toEqual([])
})

describe('the same run of tsc catches', () => {
  test.for(planted)('$what', ({ isIts, message }) => {
    expect(errors().filter(isIts)).toEqual([expect.stringContaining(message)])
  })
})
