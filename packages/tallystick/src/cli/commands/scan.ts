import { Redactor } from '../../contract/credentials/redactor.ts'
import { TallystickError } from '../../contract/errors.ts'
import { showRoute } from '../../contract/identity.ts'
import { type Diagnostic, isFailure } from '../../diagnostics/diagnostic.ts'
import { testTitlesOf } from '../../runners/record/msw/declared-at.ts'
import { recordSides } from '../../scan/record-sides.ts'
import { type ScanFinding, summarize } from '../../scan/summarize.ts'
import { toJson } from '../../scan/to-json.ts'
import { findDestination, writeDrafts } from '../../scan/write-drafts.ts'
import { compareSides } from '../../traffic/compare-routes.ts'
import { configName } from '../../workspace/layout/config-file.ts'
import { discoverSides } from '../../workspace/sides/discover-sides.ts'
import { describeLeftOut } from '../../workspace/sides/left-out.ts'
import { rolesOf } from '../../workspace/sides/side.ts'
import { interruptible } from '../interruptible.ts'
import { formatScan } from '../print/format-scan.ts'
import { paletteFor, printable } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'

export interface ScanFlags {
  provider?: string[]
  consumer?: string[]
  write?: boolean
  json?: boolean
}

/** `tallystick scan`. Resolves to the exit code. */
export async function scan(flags: ScanFlags, { cwd, stdout, stderr, annotate }: Terminal): Promise<number> {
  const say = (line: string): unknown => stderr.write(`${paletteFor(stderr).dim(printable(line))}\n`)
  const discovery = await discoverSides(cwd, { providers: flags.provider, consumers: flags.consumer })
  const { sides } = discovery
  const { root } = discovery.repository
  const missing = (['provider', 'consumer'] as const).filter((role) => !sides.flatMap(rolesOf).includes(role))
  if (missing.length > 0) {
    const what = missing.map((role) => (role === 'provider' ? 'no API' : 'no client')).join(' and ')
    const remedy = discovery.configured
      ? `List both in ${discovery.configured.file}`
      : `Run it where both are, or add ${missing.map((role) => `--${role} <folder>`).join(' and ')}`
    throw new TallystickError(`scan compares an API with its clients' mocks, and found ${what}. ${remedy}.`)
  }
  const config = discovery.configured?.file ?? (flags.write ? configName(discovery) : undefined)
  for (const note of describeLeftOut(discovery.others, config)) say(note)

  const destination = flags.write ? await findDestination(discovery) : undefined
  // A draft outlives the run, so it is kept from every credential, in whichever exchange that had its name.
  const redactor = new Redactor(destination && { room: Infinity })
  const recorded = await interruptible((signal) =>
    recordSides(sides, { root, signal, say }, (exchange, isKept) => {
      if (destination || isKept) redactor.learn(exchange)
    }),
  )
  const scanned = compareSides(recorded, testTitlesOf)
  const summary = summarize(scanned, recorded, root, redactor)
  const drafts =
    destination && summary.silences.length === 0 ? writeDrafts(destination, scanned, redactor) : undefined

  stdout.write(
    `${flags.json ? JSON.stringify(toJson(summary, drafts), undefined, 2) : formatScan(summary, drafts, paletteFor(stdout))}\n`,
  )
  if (flags.json) for (const silence of summary.silences) say(silence)
  annotate?.('scan', root, summary.diagnostics.flatMap(atEachHandler))
  if (summary.silences.length > 0) return 2
  return summary.diagnostics.some(isFailure) ? 1 : 0
}

/** An annotation stands alone, and at every handler that gives the reply, since each must be fixed. */
function atEachHandler({ mock, real, handlers, ...finding }: ScanFinding): Diagnostic[] {
  const message = `${showRoute(finding)}: ${finding.message}\nmock: ${mock}\nreal: ${real}`
  const places = handlers.length > 0 ? handlers : [undefined]
  return places.map((location) => ({ ...finding, message, location }))
}
