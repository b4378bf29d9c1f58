import { displayPath } from '../../files/display-path.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { placeFile } from './place-file.ts'
import { readReport, runnerOfReport } from './read-report.ts'
import { hasFailed, type SuiteRun } from './suite-run.ts'

/** The runs in JSON reports. `warn` hears of files that are no side's, and of sides with no file. */
export function readRuns(
  reports: readonly string[],
  sides: readonly Side[],
  warn: (line: string) => void,
): SuiteRun[] {
  const runs = [...new Set(reports)].map((path): SuiteRun => {
    const origin = displayPath(path)
    const report = readReport(path)
    const { success, testResults } = report
    const files = testResults.flatMap((file) => {
      const place = placeFile(file, runnerOfReport(report), sides)
      return place ? [{ ...file, ...place }] : []
    })
    if (files.length < testResults.length) {
      const folders = [...new Set(sides.map((side) => side.folder))].join(', ')
      const share = `${testResults.length - files.length} of ${testResults.length}`
      warn(`${origin}: passed over ${share} test files, which are in none of ${folders}.`)
    }
    if (success !== false || testResults.some(hasFailed)) return { files }
    return { files, failure: { origin, output: testResults.length === 0 ? 'No test files found.' : '' } }
  })
  for (const folder of new Set(sides.map((side) => side.folder))) {
    const isReported = runs.some(({ files }) => files.some(({ side }) => side.folder === folder))
    if (!isReported) warn(`No report has a test file in ${folder}.`)
  }
  return runs
}
