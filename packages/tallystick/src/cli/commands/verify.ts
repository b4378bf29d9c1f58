import { orFail, TallystickError } from '../../contract/errors.ts'
import type { Fields } from '../../contract/fixture.ts'
import { parseBaseUrl } from '../../contract/http/base-url.ts'
import { groupFields } from '../../contract/http/forms.ts'
import { lowerCased } from '../../contract/http/message.ts'
import { isObject } from '../../contract/json.ts'
import { count, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { matchesIgnore } from '../../diagnostics/ignore.ts'
import type { Config } from '../../workspace/config.ts'
import { type AcceptedFixture, acceptFixtures, loadFixtures } from '../../workspace/fixtures/load-fixtures.ts'
import { loadShippedFixtures } from '../../workspace/fixtures/load-fixtures-at.ts'
import { openWorkspace, type Workspace } from '../../workspace/open-workspace.ts'
import { caseOf, openJunit } from '../junit.ts'
import { formatVerify } from '../print/format-verify.ts'
import { paletteFor } from '../print/layout.ts'
import { showProgress } from '../print/show-progress.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'
import { diagnosticsOfResult, type Result, verifyFixtures } from '../verify-fixtures.ts'

/** A shorter run needs no progress. */
const QUIET_MS = 1000

/** `tallystick verify`. Resolves to the exit code. */
export async function verify(flags: Flags<'verify'>, { cwd, stdout, stderr }: Terminal): Promise<number> {
  const writeJunit = openJunit('tallystick verify', flags.junit, cwd, [flags.fixtures])
  const { origin, prefix } = parseBaseUrl(flags.url)
  const url = origin + prefix
  const flagged = parseHeaders(flags.header ?? [])
  const workspace = await openWorkspace(cwd, flags.fixtures)
  const { reset, ...configured } = workspace.config.verify ?? {}
  const headers = { ...(await headersOf(workspace.config, url)), ...flagged }
  const unique = [...(configured.unique ?? []), ...(flags.unique ?? [])]
  const all = await load(flags, workspace)
  const fixtures = all.filter((entry) => !isIgnored(entry, workspace.config))
  if (fixtures.length === 0) throw new TallystickError('No fixtures found to replay: none has a `route`.')

  const progress = showProgress(stderr)
  const written = JSON.stringify([headers, fixtures.map(({ value }) => value)])
  for (const text of unique.filter((each) => !written.includes(JSON.stringify(each).slice(1, -1))))
    progress.say(`warning: the unique string ${JSON.stringify(text)} is in no fixture.`)
  progress.say(`Replaying ${count(fixtures.length, 'fixture')} against ${url}…`)
  const started = performance.now()
  const onResult = ({ ok, fixture, variant }: Result, done: number, total: number): void => {
    if (!ok) progress.say(`${fixture} failed${variant === undefined ? '' : ` with ${variant}`}.`)
    if (performance.now() - started > QUIET_MS) progress.advance(done, total)
  }
  const options = { ...configured, headers, unique }
  const replay = { url, options, reset, variants: flags.variants, onResult }
  const results = await verifyFixtures(fixtures, replay).finally(progress.end)

  const ignored = all
    .filter((entry) => !fixtures.includes(entry))
    .map(({ fixture, file }) => ({ fixture, file }))
  const document = { version: 1, url, ref: flags.ref, results, ignored }
  const values = fixtures.map(({ value }) => value)
  stdout.write(
    `${flags.json ? JSON.stringify(document, undefined, 2) : formatVerify(document, values, paletteFor(stdout))}\n`,
  )
  const skipped: Diagnostic = { code: 'bare', message: '', status: 'ignored' }
  const cases = [
    ...results.map((each) => caseOf(each, each.variant, diagnosticsOfResult(each))),
    ...ignored.map((each) => caseOf(each, undefined, [skipped])),
  ]
  writeJunit?.(cases, all, headers)
  return results.every(({ ok }) => ok) ? 0 : 1
}

async function load({ ref, fixtures }: Flags<'verify'>, workspace: Workspace): Promise<AcceptedFixture[]> {
  const { fixtureSource, root } = workspace
  if (ref === undefined) return acceptFixtures(await loadFixtures(fixtureSource, root))
  return loadShippedFixtures(ref, workspace, { path: fixtures && fixtureSource, flag: '--fixtures' })
}

/** In lower case, so that a flag replaces a header however the config spells it. */
function headersOf({ verify: { headers = {} } = {} }: Config, url: string): Promise<Fields> {
  return orFail("The config's `verify.headers` failed", async () => {
    const fields = typeof headers === 'function' ? await headers(new URL(url)) : headers
    if (!isObject(fields)) throw new Error('it must return an object')
    return Object.fromEntries(lowerCased(fields))
  })
}

function isIgnored({ fixture, value }: AcceptedFixture, { ignore = [] }: Config): boolean {
  return value.route === undefined && ignore.some((entry) => matchesIgnore(entry, { code: 'bare', fixture }))
}

const HEADER = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([!-~](?:[\t -~]*[!-~])?)[ \t]*$/

/** Reads `--header 'name: value'` flags. Names come back in lower case, and a repeated one as an array. */
function parseHeaders(lines: readonly string[]): Fields {
  const entries = lines.map((line, i): [string, string] => {
    const [, name, value] = HEADER.exec(line) ?? []
    if (name && value) return [name.toLowerCase(), value]
    throw new TallystickError(
      `--header number ${i + 1} must be 'name: value', in quotes, on one line, and with a value in ASCII. It is not shown, as it may hold a secret.`,
    )
  })
  return groupFields(entries)
}
