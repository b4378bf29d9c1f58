import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { makeWorkspace } from '../support/workspace.ts'
import { audit } from './audit.ts'
import { test } from './test.ts'

const sides = [
  { name: 'api', provides: true, consumes: false },
  { name: 'web', provides: false, consumes: true },
]
const caught = { kind: 'rename', caughtBy: ['api', 'web'], ok: true }
const health = { fixture: 'healthFixture', file: 'packages/fixtures/src/health.fixture.ts' }
const signUp = { fixture: 'signUpFixture', file: 'packages/fixtures/src/auth/sign-up.fixture.ts' }
const healthValue = { route: 'GET /api/health', res: { status: 'ok' } }
const signUpValue = {
  route: 'POST /api/auth/sign-up/email',
  req: { email: 'ada@example.com', referrer: 'newsletter' },
  res: { user: { email: 'ada@example.com', locale: 'en-GB' } },
  generated: { user: { id: 'usr_example' } },
}
const drift = {
  sides,
  fixtures: [
    { ...health, value: healthValue },
    { ...signUp, value: signUpValue },
  ],
  mutants: [
    { ...health, ...caught, path: 'res.status' },
    ...['req.email', 'res.user', 'res.user.email'].map((path) => ({ ...signUp, ...caught, path })),
    { ...signUp, ...caught, kind: 'status', path: 'status', caughtBy: ['api'] },
    { ...signUp, ...caught, path: 'req.referrer', caughtBy: ['web'], ok: false, holes: ['api-ignores'] },
    {
      ...signUp,
      ...caught,
      path: 'res.user.locale',
      caughtBy: [],
      ok: false,
      holes: ['api-unchecked', 'client-unused'],
    },
    {
      ...signUp,
      ...caught,
      path: 'res.user.id',
      caughtBy: ['api'],
      ignored: 'Only the mobile app reads it.',
    },
  ],
}
const check = {
  sides,
  rows: [health, signUp].map((about) => ({ ...about, verified: true, servedTo: ['web'], ignored: [] })),
  findings: [{ code: 'uncovered', route: 'GET /api/me', message: 'GET /api/me has no fixture.' }],
}

const strictDrift = {
  ...drift,
  fixtures: [
    { ...health, value: healthValue },
    { ...signUp, value: { ...signUpValue, headers: { 'X-Client': 'web' } } },
  ],
  mutants: [
    ...drift.mutants.filter(({ path }) => path !== 'res.user.locale'),
    { ...signUp, ...caught, path: 'headers.x-client' },
    { ...signUp, ...caught, kind: 'revalue', path: 'res.user.email', caughtBy: ['web'] },
    { ...signUp, ...caught, path: 'res.user.locale', caughtBy: ['api'], ok: false, holes: ['client-echo'] },
    {
      ...signUp,
      kind: 'revalue',
      path: 'res.user.locale',
      caughtBy: [],
      ok: false,
      holes: ['client-unused'],
    },
  ],
  unstated: [{ ...signUp, path: 'res.user.nickname', sides: ['web'] }],
}
const closingLine = "test.for(variants(healthFixture, 'res'))('survives %s', async (variant, { api }) => {})"
const warned = {
  ...check,
  findings: [],
  warnings: [
    {
      ...health,
      code: 'unserved',
      message: `web was never served healthFixture with res.status = "down".\n${closingLine}`,
    },
  ],
}

/** Makes the page with the built command, and opens it from disk. */
async function openReport(page: Page, ...results: object[]) {
  const files = Object.fromEntries(results.map((result, i) => [`${i}.json`, { version: 1, ...result }]))
  const { root, run } = makeWorkspace(files)
  const { output } = await run('report', ...Object.keys(files), '--out', 'report.html')
  expect(output).toContain('Wrote report.html')
  const url = pathToFileURL(join(root, 'report.html')).href
  await page.goto(url)
  return url
}

test('leads with the holes, and is accessible', async ({ page }) => {
  await openReport(page, drift, check)
  expect(await page.locator('h1, h2').allInnerTexts()).toEqual([
    'The contract has 2 holes and 1 finding',
    'Holes',
    'Findings',
    'Results by route',
    'Which tests notice a change to each field',
  ])
  expect(await page.getByRole('article').first().innerText()).toMatch(
    /sign-up\.fixture\.ts.*The API ignores this field.*req\.referrer.*drift --only signUpFixture/s,
  )
  await audit(page, 'report')
})

test('shows what a strict run adds, and each warning with the line that closes it', async ({ page }) => {
  await openReport(page, strictDrift, warned)
  expect((await page.locator('h1, h2').allInnerTexts()).slice(0, 4)).toEqual([
    'The contract has 3 holes, 1 unstated key and 1 warning',
    'Holes',
    'Unstated keys',
    'Warnings',
  ])
  expect(await page.locator('pre').allInnerTexts()).toEqual([closingLine])
  expect(await page.locator('tbody td:last-child').allInnerTexts()).toEqual([
    '1 warning',
    '3 holes, 1 unstated key',
  ])
  const marksOf = (text: string) => page.locator('.line', { hasText: text }).locator('.badge').allInnerTexts()
  expect(await marksOf('X-Client')).toEqual(['both'])
  expect(await marksOf('locale')).toEqual([
    'rename hole: API only, client test echoes',
    'revalue hole: nobody',
  ])
  expect(await marksOf('nickname')).toEqual(['unstated: read by web'])
  await audit(page, 'report-strict')
})

test('a role that was not measured heads the page', async ({ page }) => {
  const mutants = [{ ...health, ...caught, path: 'res.status', caughtBy: ['api'] }]
  await openReport(page, { ...drift, sides: [sides[0]], unmeasured: ['consumer'], mutants })
  expect(await page.getByRole('banner').innerText()).toMatch(
    /but no consumer was measured.*Not measured\s+1/s,
  )
  await audit(page, 'report-unmeasured')
})

test('a missing shard heads the page', async ({ page }) => {
  await openReport(page, { ...drift, shard: { index: 1, count: 2 }, notes: ['web ran in isolation.'] })
  expect(await page.getByRole('banner').innerText()).toMatch(/Incomplete.*Shard 2\/2 is missing.*isolation/s)
  await audit(page, 'report-incomplete')
})

test('the filter leaves the holes, inside their braces', async ({ page }) => {
  await openReport(page, drift)
  const routes = page.getByRole('rowheader')
  expect(await routes.count()).toBe(2)

  await page.getByLabel('Only what needs fixing').check()
  expect(await routes.allInnerTexts()).toEqual([expect.stringContaining('signUpFixture')])
  expect(await page.locator('.fixture:visible').count()).toBe(1)
  expect((await page.locator('.line:visible code').allInnerTexts()).join('')).toBe(
    '{"req": {"referrer": "newsletter"},"res": {"user": {"locale": "en-GB"}},}',
  )
})

test('markup in a result stays text, and nothing is loaded', async ({ page }) => {
  const text = `"'></title></style></code><img src="missing.png"><script>document.body.remove()</script>`
  const about = { fixture: text, file: text }
  const requests: string[] = []
  page.on('request', (request) => requests.push(request.url()))
  const url = await openReport(
    page,
    {
      sides: [{ ...sides[0], name: text }],
      fixtures: [{ ...about, value: { route: text, res: { [text]: text } } }],
      mutants: [
        { ...about, ...caught, path: text, caughtBy: [text], ok: false },
        { ...about, ...caught, path: 'route', ignored: text },
      ],
      unstated: [text, `res[${JSON.stringify(`${text}!`)}]`].map((path) => ({
        ...about,
        path,
        sides: [text],
      })),
      notes: [text],
    },
    {
      findings: [{ ...about, code: 'failing', message: `${text}\n${text}` }],
      warnings: [{ ...about, code: 'unsent', message: `${text}\n${text}` }],
    },
  )
  expect(await page.locator('img, script').count()).toBe(0)
  expect(await page.getByRole('heading', { level: 3 }).first().innerText()).toBe(text)
  expect(requests).toEqual([url])
})

test('among 1,000 fixtures, a link opens its own and the filter finds the hole', async ({ page }) => {
  const many = Array.from({ length: 1000 }, (_, i) => ({ ...signUp, fixture: `fixture${i}` }))
  await openReport(page, {
    sides,
    fixtures: many.map((about) => ({ ...about, value: signUpValue })),
    mutants: many.map((about, i) => ({ ...about, ...caught, path: 'req.email', ok: i !== 900 })),
  })
  // Plain selectors: a query by text, role or visibility walks the whole page, which takes seconds here.
  await page.locator('tbody tr:nth-child(501) a').click()
  expect(await page.locator('details[open] summary > b').allTextContents()).toEqual([
    'fixture500',
    'fixture900',
  ])

  await page.locator('#only-holes').check()
  expect((await page.locator('tbody').innerText()).match(/fixture\d+/g)).toEqual(['fixture900'])
})
