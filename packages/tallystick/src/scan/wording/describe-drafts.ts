import type { Drafts } from '../draft/write-drafts.ts'

export interface DraftWording {
  /** What is not in the drafts, and why. */
  notes: string[]
  /** What to do in the files that were there already. A step's further lines are code. */
  steps: string[]
}

export function describeDrafts({ skipped, warnings, index, unobserved }: Drafts): DraftWording {
  const notes = [
    ...skipped.map(({ item, reason }) => `${item} has no draft: ${reason}.`),
    ...warnings.map(({ item, reason }) => `${item}: ${reason}.`),
  ]
  const steps = [
    ...(unobserved
      ? [
          `In ${unobserved.file}, add observe: true to these sides. Else check asks their tests to import each draft.\n${unobserved.sides.join('\n')}`,
        ]
      : []),
    ...(index ? [`To import the drafts in a test, add them to ${index.file}:\n${index.text.trimEnd()}`] : []),
  ]
  return { notes, steps }
}
