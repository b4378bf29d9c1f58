import { describeHole, UNSTATED_WORDING } from '../../drift/describe-hole.ts'
import type { DriftResult } from '../../drift/drift-result.ts'
import { gatherEntries } from '../../report/gather-entries.ts'
import type { Annotation } from './annotation.ts'

/** One for each fixture: its holes share a line, and GitHub shows only a few annotations of a step. */
export function annotateDrift(drift: DriftResult): Annotation[] {
  return gatherEntries({ drift }).flatMap(({ fixture, file, holes: missed, unstated }): Annotation[] => {
    const lines = [
      ...missed.map(({ kind, path, holes = [] }) => {
        const meanings = holes.map((hole) => describeHole(hole).meaning)
        return `${kind === path ? kind : `${kind} ${path}`}: ${meanings.join(', and ')}`
      }),
      ...unstated.map(
        ({ path, sides }) => `unstated ${path}, in ${sides.join(' and ')}: ${UNSTATED_WORDING.meaning}`,
      ),
    ]
    if (lines.length === 0) return []
    return [
      { level: 'error', title: `tallystick drift: ${fixture}`, message: lines.join('\n'), file, fixture },
    ]
  })
}
