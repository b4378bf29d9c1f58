import { breaking } from './changes/breaking.ts'
import { type Change, labelOf } from './changes/change.ts'
import { harmless } from './changes/harmless.ts'
import type { Failures } from './run-setup.ts'
import { table } from './table.ts'

/** The results as Markdown, with a column for each set-up. */
export function formatTables(results: Record<string, Failures>): string {
  const names = Object.keys(results)
  const columns = Object.values(results)

  const totals = (changes: Change[]) =>
    columns.map((failures) => {
      const failed = changes.filter((change) => labelOf(change) in failures)
      return `${failed.length} of ${changes.length}`
    })

  const details = (changes: Change[], red: string, green: string) =>
    table(
      ['Side', 'Kind', 'Change', ...names],
      changes.map((change) => [
        change.side === 'api' ? 'API' : 'Client',
        change.kind,
        change.title,
        ...columns.map((failures) => (labelOf(change) in failures ? red : green)),
      ]),
    )

  return [
    table(
      ['', ...names],
      [
        ['Breaking changes caught', ...totals(breaking)],
        ['False alarms', ...totals(harmless)],
      ],
    ),
    '### Breaking changes',
    details(breaking, 'caught', '**missed**'),
    '### Harmless changes',
    details(harmless, '**false alarm**', 'passed'),
  ].join('\n\n')
}
