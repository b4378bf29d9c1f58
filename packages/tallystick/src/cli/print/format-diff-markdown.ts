import type { Change } from '../../diff/diff-contracts.ts'
import { diffVerdict } from './format-diff.ts'
import { printable } from './printable.ts'

/** A table for a pull request. */
export function formatDiffMarkdown(changes: readonly Change[], ref: string): string {
  const verdict = `**Contract:** ${diffVerdict(changes, code(ref))}`
  if (changes.length === 0) return verdict
  const rows = changes.map(({ breaking, fixture, file, message, accepted, reason = '' }) => {
    const cells = [fixture, file, message.replace(/^`([^`]*)`/, '$1')].map(cell)
    const impact = breaking ? '**Breaking**' : 'Safe'
    return `| ${accepted ? `Accepted: ${cell(reason)}` : impact} | ${cells.join(' | ')} |`
  })
  return [verdict, '', '| Impact | Fixture | File | Change |', '| --- | --- | --- | --- |', ...rows].join(
    '\n',
  )
}

/** Escapes would stop markup, but only a code span also stops a host's mentions, emoji and automatic links. */
function code(text: string): string {
  const line = printable(text).replaceAll('\n', '\\n')
  const longest = (line.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0)
  const [fence, pad] = ['`'.repeat(longest + 1), longest > 0 || line === '' ? ' ' : '']
  return fence + pad + line + pad + fence
}

/** A pipe ends a cell even in a code span. Backslashes before it are doubled, or they would undo its escape. */
function cell(text: string): string {
  return code(text).replace(/(\\*)\|/g, '$1$1\\|')
}
