import { showRoute } from '../../contract/wording/show-route.ts'
import type { ScanFinding } from '../../scan/summarize.ts'
import type { Annotation } from './annotation.ts'

/** One for each handler that gives a stale reply, since each must be mended. */
export function annotateScan(findings: readonly ScanFinding[]): Annotation[] {
  return findings.flatMap(({ code, route, operation, message, mock, real, handlers }) => {
    const annotation: Annotation = {
      level: 'error',
      title: `tallystick scan: ${code}`,
      message: `${showRoute({ route, operation })}: ${message}\nmock: ${mock}\nreal: ${real}`,
    }
    return handlers.length > 0
      ? handlers.map(({ file, line }) => ({ ...annotation, file, line }))
      : [annotation]
  })
}
