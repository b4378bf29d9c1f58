import { TallystickError } from '../../contract/errors.ts'
import { Secrets } from '../../formats/har/mark/secrets.ts'
import { compareSides } from '../../scan/compare-sides.ts'
import { findDestination } from '../../scan/draft/find-destination.ts'
import { markExchange } from '../../scan/draft/mark-exchange.ts'
import { writeDrafts } from '../../scan/draft/write-drafts.ts'
import { recordSides } from '../../scan/record-sides.ts'
import { summarize } from '../../scan/summarize.ts'
import { toJson } from '../../scan/to-json.ts'
import { Redactor } from '../../traffic/redactor.ts'
import { configName } from '../../workspace/layout/config-file.ts'
import { describeLeftOut } from '../../workspace/sides/discover/describe-left-out.ts'
import { discoverSides } from '../../workspace/sides/discover/discover-sides.ts'
import { rolesOf } from '../../workspace/sides/side.ts'
import { interruptible } from '../interruptible.ts'
import { diagnosticsOfScan, formatScan } from '../print/format-scan.ts'
import { paletteFor } from '../print/palette.ts'
import { printable } from '../print/printable.ts'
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
  const {
    sides,
    repository: { root },
  } = discovery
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
  const secrets = new Secrets()
  const redactor = new Redactor(secrets)
  const recorded = await interruptible((signal) =>
    recordSides(sides, root, signal, {
      start: ({ name }) => say(`Running the tests of ${name}…`),
      hear(exchange, isKept) {
        // A draft outlives the run, so it is kept from every credential, in whichever exchange that had its name.
        if (destination) markExchange(exchange, secrets)
        else if (isKept) redactor.learn(exchange)
      },
    }),
  )
  const scanned = compareSides(recorded)
  const summary = summarize(scanned, recorded, root, redactor)
  const drafts =
    destination && summary.silences.length === 0 ? writeDrafts(destination, scanned, secrets) : undefined

  stdout.write(
    `${flags.json ? JSON.stringify(toJson(summary, drafts), undefined, 2) : formatScan(summary, drafts, paletteFor(stdout))}\n`,
  )
  if (flags.json) for (const silence of summary.silences) say(silence)
  annotate?.('scan', root, diagnosticsOfScan(summary.findings))
  if (summary.silences.length > 0) return 2
  return summary.findings.length > 0 ? 1 : 0
}
