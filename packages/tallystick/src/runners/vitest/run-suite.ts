import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { displayPath } from '../../files/display-path.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { runNode } from '../process/run-node.ts'
import { sideEnvironment } from '../process/side-environment.ts'
import { readReport } from '../reports/read-report.ts'
import type { SuiteRun } from '../reports/suite-run.ts'
import { findVitest } from './find-vitest.ts'
import { reporterSource } from './reporter-source.ts'

/** Runs a side's tests once, on its own Vitest and with its own config. */
export async function runSuite(side: Side, root: string, signal: AbortSignal): Promise<SuiteRun> {
  const vitest = findVitest(side.dir)
  if (!vitest) {
    const output = `Vitest is not installed in ${side.folder}. Add it to that package, and install.`
    return { files: [], failure: { origin: side.name, output } }
  }
  const scratch = mkdtempSync(join(tmpdir(), 'tallystick-'))
  try {
    const reporter = join(scratch, 'reporter.mjs')
    const report = join(scratch, 'report.json')
    const log = join(scratch, 'stderr.log')
    writeFileSync(reporter, reporterSource(vitest, report, scratch))
    // The dot reporter prints what the JSON report leaves out: unhandled errors, and those of hooks.
    const flags = [`--reporter=${reporter}`, '--reporter=dot', '--coverage.enabled=false']
    const options = { cwd: side.dir, env: sideEnvironment(), log, signal }
    const exitedWell = await runNode([join(vitest, 'vitest.mjs'), 'run', ...flags], options)

    const { success, testResults } = existsSync(report)
      ? readReport(report)
      : { success: false, testResults: [] }
    const files = testResults.map((file) => ({ ...file, side, name: displayPath(file.name, root) }))
    if (exitedWell && success) return { files }
    return { files, failure: { origin: side.name, output: readFileSync(log, 'utf8') } }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
