import { validateFixture } from 'tallystick'
import { expect, test } from 'vitest'
import { fixturesOf } from './support/fixtures-of.ts'
import { pages, parsePage } from './support/pages.ts'

const shown = pages.flatMap((page) =>
  fixturesOf(page).map(([name, value]) => ({ name, value, page: page.path })),
)

test.for(shown)('$name in $page is a valid fixture', ({ value }) => {
  expect(validateFixture(value)).toEqual([])
})

test('a fixture is found on one line or on several, and may build on one above it', () => {
  const code =
    'const first = { res: 1 }\nconst port = { at: 1 }\nexport const nextFixture = {\n  rez: first.res,\n}'

  expect(fixturesOf(parsePage('docs/new.md', `\`\`\`js\n${code}\n\`\`\``))).toEqual([
    ['first', { res: 1 }],
    ['nextFixture', { rez: 1 }],
  ])
})
