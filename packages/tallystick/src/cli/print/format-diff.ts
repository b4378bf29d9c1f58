import { type Change, isUnaccepted } from '../../diff/diff-contracts.ts'
import { count } from '../../report/count.ts'
import { formatSections } from './format-sections.ts'
import type { Palette } from './palette.ts'
import { printable } from './printable.ts'

/** The changes of each fixture, then the verdict. */
export function formatDiff(changes: readonly Change[], ref: string, palette: Palette): string {
  const { bold, dim, green, red, yellow } = palette
  const groups = new Map<string, string[]>()
  for (const { fixture, file, breaking, message, accepted, reason = '' } of changes) {
    const heading = `${bold(printable(fixture))} ${dim(printable(file))}`
    const line = accepted
      ? `  ${yellow('! accepted')}  ${printable(message)} ${dim(`(${printable(reason)})`)}`
      : `  ${breaking ? red('✗ breaking') : green('✓ safe    ')}  ${printable(message)}`
    groups.set(heading, [...(groups.get(heading) ?? [heading]), line])
  }
  const verdict = printable(diffVerdict(changes, ref))
  const isBreaking = changes.some(isUnaccepted)
  return formatSections([
    ...groups.values(),
    [bold(isBreaking ? red(`✗ ${verdict}`) : green(`✓ ${verdict}`))],
  ])
}

export function diffVerdict(changes: readonly Change[], ref: string): string {
  const breaking = changes.filter((change) => change.breaking).length
  const accepted = changes.filter((change) => change.accepted).length
  if (changes.length === 0) return `No changes since ${ref}.`
  return `${count(changes.length, 'change')} since ${ref}, ${breaking || 'none'} breaking${accepted > 0 ? `, ${accepted} of them accepted` : ''}.`
}
