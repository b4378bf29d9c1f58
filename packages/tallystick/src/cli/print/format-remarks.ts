import type { Remark } from '../../formats/import-result.ts'
import { printable } from './printable.ts'

/** Remarks under a heading, with each item named once. Nothing when there are none. */
export function formatRemarks(heading: string, remarks: readonly Remark[]): string {
  if (remarks.length === 0) return ''
  const reasons = new Map<string, Set<string>>()
  for (const { item, reason } of remarks)
    reasons.set(item, (reasons.get(item) ?? new Set<string>()).add(reason))
  const line = (text: string): string => printable(text).replaceAll('\n', '\\n')
  const lines = [...reasons].map(
    ([item, all]) => `  ${line(item)}\n${[...all].map((reason) => `    - ${line(reason)}\n`).join('')}`,
  )
  return `${heading}\n${lines.join('')}\n`
}
