import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { displayPath } from '../../files/paths.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { readReport, runnerOfReport, type TestFile } from './read-report.ts'
import { fromSavedRun, hasFailed, type SuiteRun } from './suite-run.ts'

/** The runs in JSON reports, and a stand-in for each side that has none. `warn` is called for files that belong to no side. */
export function readRuns(
  reports: readonly string[],
  sides: readonly Side[],
  warn: (line: string) => void,
): SuiteRun[] {
  const reported = new Set<Side>()
  const runs = [...new Set(reports)].map((path): SuiteRun => {
    const origin = displayPath(path)
    const report = readReport(path)
    const { success, testResults, tallystick: saved } = report
    if (saved) {
      const side = sides.find(({ name }) => name === saved.side)
      if (side) {
        reported.add(side)
        return fromSavedRun(side, report)
      }
      warn(`${origin}: skipped, since no side is called ${saved.side}.`)
      return { files: [] }
    }
    const files = testResults.flatMap((file) => {
      const place = placeFile(file, runnerOfReport(report), sides)
      return place ? [{ ...file, ...place }] : []
    })
    for (const { side } of files) reported.add(side)
    if (files.length < testResults.length) {
      const folders = [...new Set(sides.map((side) => side.folder))].join(', ')
      const share = `${testResults.length - files.length} of ${testResults.length}`
      warn(`${origin}: skipped ${share} test files, which are in none of ${folders}.`)
    }
    if (success !== false || testResults.some(hasFailed)) return { files }
    return { files, failure: { origin, output: testResults.length === 0 ? 'No test files found.' : '' } }
  })
  return [
    ...runs,
    ...sides.filter((side) => !reported.has(side)).map((side) => ({ files: [], unreported: side })),
  ]
}

/** The side that a reported test file belongs to, and the file's path from the root. */
export function placeFile(
  file: TestFile,
  runner: Side['runner'],
  sides: readonly Side[],
): { side: Side; name: string } | undefined {
  const path = posix.join('/', file.name.replaceAll('\\', '/'))
  const candidates = sides.flatMap((side) => {
    // A side at the root has no folder of its own to look for, so any tail of the path may be its file.
    const marker = posix.join('/', side.folder, '/')
    const ends = [...path.matchAll(/\//g)]
      .filter(({ index }) => path.startsWith(marker, index))
      .map(({ index }) => index + marker.length)
    return ends.map((end) => {
      const rest = path.slice(end)
      const isHere = existsSync(join(side.dir, rest))
      const rank = (isHere ? 2 : 0) + (side.folder === '.' ? 0 : 1)
      return { side, name: posix.join(side.folder, rest), rank, end, fit: fitOf(side, file, rest, runner) }
    })
  })
  // The path may come from another machine, and hold more than one side's folder.
  const [best] = candidates.sort((a, b) => b.rank - a.rank || b.end - a.end || b.fit - a.fit)
  return best && { side: best.side, name: best.name }
}

/**
 * Decides among sides that share a folder, since a report does not say with which `args` it was made. The runner
 * weighs most, then the roles that the file's evidence calls for, then a path in `args` that leads to the file.
 */
function fitOf(side: Side, file: TestFile, path: string, runner: Side['runner']): number {
  const evidence = file.assertionResults.flatMap(({ meta }) => meta?.tallystick ?? [])
  const hasRoles = evidence.every(({ kind }) => (kind === 'verified' ? side.provides : side.consumes))
  const isNamed = side.args.some((arg) => {
    const named = posix.normalize(arg.replace(/^--?\w+=/, ''))
    return path.startsWith(posix.join(posix.extname(named) ? posix.dirname(named) : named, '/'))
  })
  const byArgs = isNamed ? 2 : Number(side.args.length === 0)
  return (side.runner === runner ? 8 : 0) + (hasRoles ? 4 : 0) + byArgs
}
