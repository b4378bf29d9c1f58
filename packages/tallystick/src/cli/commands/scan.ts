import { resolve } from 'node:path'
import { Redactor } from '../../contract/credentials/redactor.ts'
import { TallystickError } from '../../contract/errors.ts'
import { showRoute } from '../../contract/identity.ts'
import { type Diagnostic, isFailure } from '../../diagnostics/diagnostic.ts'
import { testTitlesOf } from '../../runners/record/msw/declared-at.ts'
import { recordSides } from '../../scan/record-sides.ts'
import { type ScanFinding, summarize } from '../../scan/summarize.ts'
import { toJson } from '../../scan/to-json.ts'
import { isComplete, triage } from '../../scan/triage.ts'
import { findDestination, writeDrafts } from '../../scan/write-drafts.ts'
import { type ApiDocument, readApiDocument } from '../../schemas/api-document.ts'
import { compareSides } from '../../traffic/compare-routes.ts'
import { openBaseline } from '../../workspace/baseline.ts'
import { configName } from '../../workspace/layout/config-file.ts'
import { type Discovery, discoverSides } from '../../workspace/sides/discover-sides.ts'
import { describeLeftOut } from '../../workspace/sides/left-out.ts'
import { rolesOf } from '../../workspace/sides/side.ts'
import { interruptible } from '../interruptible.ts'
import { formatScan } from '../print/format-scan.ts'
import { paletteFor, sayTo } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick scan`. Resolves to the exit code. */
export async function scan(
  flags: Flags<'scan'>,
  { cwd, stdout, stderr, annotate }: Terminal,
): Promise<number> {
  const say = sayTo(stderr)
  const { discovery, document } = await findSides(flags, cwd)
  const { sides, workspace } = discovery
  const { root } = workspace
  const config = flags.write ? configName(discovery) : discovery.configFile
  for (const note of describeLeftOut(discovery, config)) say(note)

  const baseline = openBaseline(workspace, 'scan', flags.updateBaseline, say)
  // The flags may leave out a client, whose known findings are then not looked for.
  if (flags.consumer) baseline.isInScope = ({ side }) => sides.some(({ name }) => name === side)
  const destination = flags.write ? await findDestination(discovery) : undefined
  // A draft is committed, so it must hold no credential that any exchange had, kept or not.
  const redactor = new Redactor(destination && { room: Infinity })
  const recorded = await interruptible((signal) =>
    recordSides(
      sides,
      { root, signal, say },
      (exchange, isKept) => {
        if (destination || isKept) redactor.learn(exchange)
      },
      document,
    ),
  )
  const scanned = compareSides(recorded, testTitlesOf)
  const summary = triage(
    summarize(scanned, recorded, root, redactor),
    workspace.config.ignore ?? [],
    baseline,
    flags.strict,
  )
  const drafts =
    destination && summary.missingTraffic.length === 0
      ? writeDrafts(destination, scanned, redactor, document?.side)
      : undefined

  stdout.write(
    `${flags.json ? JSON.stringify(toJson(summary, drafts), undefined, 2) : formatScan(summary, drafts, paletteFor(stdout))}\n`,
  )
  if (flags.json) for (const reason of summary.missingTraffic) say(reason)
  annotate?.('scan', root, summary.diagnostics.flatMap(atEachHandler))
  if (isComplete(summary)) return summary.diagnostics.some(isFailure) ? 1 : 0
  if (flags.json && summary.missingTraffic.length === 0) say('No mock could be compared.')
  if (flags.updateBaseline) say('The baseline was not written, since the scan is incomplete.')
  return 2
}

/** The sides whose tests run, and the document, if one describes the API. */
async function findSides(
  { api, provider, consumer }: Flags<'scan'>,
  cwd: string,
): Promise<{ discovery: Discovery; document: ApiDocument | undefined }> {
  if (api !== undefined && provider)
    throw new TallystickError('--api and --provider both name the API. Keep one.')
  const found = await discoverSides(cwd, {
    providers: api === undefined ? provider : [],
    consumers: consumer,
  })
  const path = api === undefined ? found.workspace.config.api : resolve(cwd, api)
  const document = path === undefined ? undefined : await readApiDocument(path, found.repository.root)
  const clients = found.sides.filter(({ consumes }) => consumes).map((side) => ({ ...side, provides: false }))
  const discovery = document ? { ...found, sides: clients } : found

  const roles = (document ? [document.side, ...clients] : found.sides).flatMap(rolesOf)
  const missing = (['provider', 'consumer'] as const).filter((role) => !roles.includes(role))
  if (missing.length === 0) return { discovery, document }
  const what = missing.map((role) => (role === 'provider' ? 'no API' : 'no client')).join(' and ')
  const remedy = found.configFile
    ? `List both in ${found.configFile}`
    : `Run it where both are, or add ${missing.map((role) => `--${role} <folder>`).join(' and ')}`
  const other = roles.includes('provider') ? '' : ' Or name its OpenAPI, HAR or Pact file with --api <file>.'
  throw new TallystickError(
    `scan compares an API with its clients' mocks, and found ${what}. ${remedy}.${other}`,
  )
}

/** Every handler that gives the response gets a complete annotation, since each must be fixed. */
function atEachHandler({ mock, real, handlers, ...finding }: ScanFinding): Diagnostic[] {
  const message = `${showRoute(finding)}: ${finding.message}\nmock: ${mock}\nreal: ${real}`
  const places = handlers.length > 0 ? handlers : [undefined]
  return places.map((location) => ({ ...finding, message, location }))
}
