import { displayPath } from '../../files/paths.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { placeFile } from './place-file.ts'
import { readReport, runnerOfReport } from './read-report.ts'
import { fromSavedRun } from './saved-run.ts'
import { hasFailed, type SuiteRun } from './suite-run.ts'

/** The runs in JSON reports, and a stand-in for each side that has none. `warn` hears of files that are no side's. */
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
      warn(`${origin}: passed over, since no side is called ${saved.side}.`)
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
      warn(`${origin}: passed over ${share} test files, which are in none of ${folders}.`)
    }
    if (success !== false || testResults.some(hasFailed)) return { files }
    return { files, failure: { origin, output: testResults.length === 0 ? 'No test files found.' : '' } }
  })
  return [
    ...runs,
    ...sides.filter((side) => !reported.has(side)).map((side) => ({ files: [], unreported: side })),
  ]
}
