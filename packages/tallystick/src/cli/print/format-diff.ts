import { groupBy } from '../../contract/group-by.ts'
import { describeCause, groupByCause, isShared } from '../../diagnostics/cause.ts'
import { count, isFailure } from '../../diagnostics/diagnostic.ts'
import { type Change, diagnosticsOfDiff, type TracedChange } from '../../diff/diff-contracts.ts'
import { formatSections, oneLine, type Palette, printable } from './layout.ts'

/** One change, or all that have one cause. Then it has `places`, and the fixtures are counted and not named. */
type Shown = Change & { places?: string[] }

function toShown(changes: readonly TracedChange[]): Shown[] {
  return groupByCause(changes).map((group) => {
    const [{ headline }] = group
    if (!isShared(group)) return headline ? { ...group[0], message: headline, places: [] } : group[0]
    const [message, ...places] = describeCause(group)
    const tally = (noun: 'fixture' | 'file', keyOf: (change: Change) => string): string => {
      const { size } = new Set(group.map(keyOf))
      return size === 1 ? group[0][noun] : count(size, noun)
    }
    const fixture = tally('fixture', (each) => `${each.fixture} ${each.file}`)
    return { ...group[0], message, places, fixture, file: tally('file', (each) => each.file) }
  })
}

/** The changes of each fixture, then the result. */
export function formatDiff(all: readonly TracedChange[], ref: string, palette: Palette): string {
  const changes = toShown(all)
  const { bold, dim, green, red, yellow } = palette
  const linesOf = ({ breaking, message, accepted, reason = '', places = [] }: Shown): string[] => [
    accepted
      ? `  ${yellow('! accepted')}  ${printable(message)} ${dim(`(${printable(reason)})`)}`
      : `  ${breaking ? red('✗ breaking') : green('✓ safe    ')}  ${printable(message)}`,
    ...places.map((place) => `              ${dim(oneLine(place))}`),
  ]
  const groups = groupBy(
    changes,
    ({ fixture, file }) => `${bold(printable(fixture))} ${dim(printable(file))}`,
  )
  const verdict = printable(summary(changes, ref))
  const isBreaking = diagnosticsOfDiff(all).some(isFailure)
  return formatSections([
    ...[...groups].map(([heading, group]) => [heading, ...group.flatMap(linesOf)]),
    [bold(isBreaking ? red(`✗ ${verdict}`) : green(`✓ ${verdict}`))],
  ])
}

function summary(changes: readonly Change[], ref: string): string {
  const breaking = changes.filter((change) => change.breaking).length
  const accepted = changes.filter((change) => change.accepted).length
  if (changes.length === 0) return `No changes since ${ref}.`
  return `${count(changes.length, 'change')} since ${ref}, ${breaking || 'none'} breaking${accepted > 0 ? `, ${accepted} of them accepted` : ''}.`
}

/** A table for a pull request. */
export function formatDiffMarkdown(all: readonly TracedChange[], ref: string): string {
  const changes = toShown(all)
  const verdict = `**Contract:** ${summary(changes, code(ref))}`
  if (changes.length === 0) return verdict
  const rows = changes.map(({ breaking, fixture, file, message, accepted, reason = '', places }) => {
    const change = places ? [message, ...places] : [message.replace(/^`([^`]*)`/, '$1')]
    const cells = [cell(fixture), cell(file), change.map(cell).join('<br>')]
    const impact = breaking ? '**Breaking**' : 'Safe'
    return `| ${accepted ? `Accepted: ${cell(reason)}` : impact} | ${cells.join(' | ')} |`
  })
  return `${verdict}\n\n| Impact | Fixture | File | Change |\n| --- | --- | --- | --- |\n${rows.join('\n')}`
}

/** Escapes would stop markup, but only a code span also stops a host's mentions, emoji and automatic links. */
function code(text: string): string {
  const line = oneLine(text)
  const longest = (line.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0)
  const [fence, pad] = ['`'.repeat(longest + 1), longest > 0 || line === '' ? ' ' : '']
  return fence + pad + line + pad + fence
}

/** A pipe ends a cell even in a code span. Backslashes before it are doubled, or they would undo its escape. */
function cell(text: string): string {
  return code(text).replace(/(\\*)\|/g, '$1$1\\|')
}
