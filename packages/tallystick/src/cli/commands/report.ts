import { resolve } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { expandGlobs } from '../../files/expand-globs.ts'
import { isSameFile } from '../../files/paths.ts'
import { writeText } from '../../files/write-files.ts'
import { readResults } from '../../report/read-results.ts'
import { renderReport } from '../../report/render-report.ts'
import { describeGap, gapOf, type PageVerdict, verdictOfResults } from '../../report/results.ts'
import { printable } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

const EXIT_CODES: Record<PageVerdict['outcome'], number> = {
  holds: 0,
  qualified: 0,
  empty: 0,
  broken: 1,
  incomplete: 2,
}

/** `tallystick report`. Returns the exit code. */
export function report(
  { out }: Flags<'report'>,
  { cwd, stdout, stderr }: Terminal,
  files: readonly string[],
): number {
  const inputs = expandGlobs(files, cwd)
  const page = resolve(cwd, out)
  const results = readResults(inputs)
  if (inputs.some((input) => isSameFile(input, page))) {
    throw new TallystickError(
      `--out would overwrite ${out}, one of the results. Name another file, such as report.html.`,
    )
  }
  writeText(page, renderReport(results))

  const gap = gapOf(results.drift)
  if (gap) stderr.write(`error: ${describeGap(gap)}\n`)
  const { outcome, headline } = verdictOfResults(results)
  stdout.write(`${headline}. Wrote ${printable(out)}.\n`)
  return EXIT_CODES[outcome]
}
