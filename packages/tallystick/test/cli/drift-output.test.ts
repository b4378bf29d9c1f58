import { expect, onTestFinished, test, vi } from 'vitest'
import { formatDrift } from '../../src/cli/print/format-drift.ts'
import { paletteFor } from '../../src/cli/print/layout.ts'
import { showProgress } from '../../src/cli/print/show-progress.ts'
import type { DriftResult } from '../../src/drift/drift-result.ts'

const book = { fixture: '$book', file: 'book.fixture.ts' }
const result: DriftResult = {
  version: 1,
  sides: [
    { name: 'api', provides: true, consumes: false },
    { name: 'web', provides: false, consumes: true },
  ],
  fixtures: [{ ...book, value: { route: 'GET /book' } }],
  mutants: [
    { ...book, kind: 'route', path: 'route', caughtBy: ['api', 'web'], ok: true },
    {
      ...book,
      kind: 'status',
      path: 'status',
      caughtBy: [],
      ok: true,
      holes: ['api-unchecked'],
      ignored: 'why',
    },
    { ...book, kind: 'rename', path: 'res.isbn', caughtBy: ['api'], ok: false, holes: ['client-unused'] },
  ],
  notes: ['web: a test is flaky.'],
  seconds: { total: 6, suites: 4 },
}

test('a fixture that is only observed is neither caught nor a hole', () => {
  const mutants: DriftResult['mutants'] = [
    { ...book, kind: 'route', path: 'route', caughtBy: ['api'], ok: true, unmeasured: ['consumer'] },
  ]
  const text = formatDrift({ ...result, mutants }, paletteFor({}, {}))
  expect(text).toMatch(/✓ 1\/1 +· unmeasured/)
  expect(text).toContain('No hole found, but 1 mutant could not be measured on an observed side.')
})

test('the summary leads with the holes', () => {
  expect(formatDrift(result, paletteFor({}, {}), ['--fixtures', "Ada's"])).toMatchInlineSnapshot(`
    "
      $book book.fixture.ts
        ✗ rename res.isbn: no client test noticed the change
        $ tallystick drift --fixtures 'Ada'\\''s' --only '$book'

      → client-unused: no client test noticed the change
        Assert on what the client does with the field. If no client needs it, remove it from the fixture.

      Fixture   Route       api     web
      ───────   ─────────   ─────   ─────
      $book     GET /book   ○ 2/3   ✗ 1/2

      ! web: a test is flaky.

      6.0 s in all: 2.00 s per mutant. One full run of the suites takes 4.0 s.
      ✗ 1 hole. 3 mutants of 1 fixture, 1 ignored.
    "
  `)
})

function progressOn(isTTY: boolean, steps: number[]): string[] {
  vi.stubEnv('TERM', 'xterm')
  vi.stubEnv('NO_COLOR', '1')
  onTestFinished(() => void vi.unstubAllEnvs())
  const written: string[] = []
  let seconds = 0
  const progress = showProgress({ isTTY, write: (text) => written.push(text) }, () => seconds * 1000)
  for (seconds of steps) progress.advance(seconds, 100)
  progress.end()
  return written
}

test('a log gets one line for each tenth, even when verdicts are taken back', () => {
  expect(progressOn(false, [1, 5, 20, 21, 19, 22, 100])).toEqual(['20%, about 80 s left\n', '100%\n'])
})

test('a given estimate takes the place of the even pace, also when there is none to give', () => {
  const written: string[] = []
  const progress = showProgress({ isTTY: false, write: (text) => written.push(text) })
  progress.advance(1, 10, { seconds: 600 })
  progress.advance(5, 10, { seconds: undefined })

  expect(written).toEqual(['10%, about 10 min left\n', '50%\n'])
})

test('a terminal gets a bar, which is cleared at the end', () => {
  expect(progressOn(true, [1, 50]).slice(1)).toEqual([
    `\r\x1b[K${'█'.repeat(12)}${'░'.repeat(12)} 50%, about 50 s left`,
    '\r\x1b[K',
  ])
})
