import { groupBy } from '../../contract/group-by.ts'
import type { Remark } from '../../formats/import-result.ts'
import { printable } from './printable.ts'

const MOST_EXAMPLES = 3
/** What one reason says of a single case: a list of names, a quoted value, an aside or a number. */
const PARTICULAR = /(`[^`]*`(?:, `[^`]*`)*(?: and \d+ more)?|"(?:[^"\\]|\\.)*"|\([^()]*\)|\b\d+\b)/

/** Remarks under a heading: each reason once, the commonest first, with a count and a few examples. Nothing when there are none. */
export function formatReasons(heading: string, remarks: readonly Remark[]): string {
  if (remarks.length === 0) return ''
  // The particulars stand at the odd places.
  const cases = remarks.map(({ item, reason }) => ({ item, parts: reason.split(PARTICULAR) }))
  const groups = groupBy(cases, ({ parts }) => JSON.stringify(parts.filter((_, i) => i % 2 === 0)))
  const lines = [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => {
      const [{ item, parts }] = group
      if (group.length === 1) return `${item}: ${parts.join('')}`
      const varies = parts.map((part, i) => group.some((other) => other.parts[i] !== part))
      const examples = group
        .slice(0, MOST_EXAMPLES)
        .map(
          (each) =>
            `  - ${[each.item, ...each.parts.filter((_, i) => varies[i])].filter(Boolean).join(': ')}`,
        )
      // Where a reason opens with its places, the examples give them.
      const reason = parts
        .map((part, i) => (varies[i] ? '…' : part))
        .join('')
        .replace(/^…: /, '')
      const rest = group.length - examples.length
      return [
        `${group.length} times: ${reason}`,
        ...examples,
        ...(rest > 0 ? [`  and ${rest} more, which --json lists`] : []),
      ]
    })
  return `${heading}\n${lines.map((line) => `  ${printable(line).replaceAll('\n', '\\n')}\n`).join('')}\n`
}
