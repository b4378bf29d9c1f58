import { table } from '../table.ts'
import type { HarderChange } from './changes/change.ts'
import { clientLags } from './changes/client-lags.ts'
import { oneSided } from './changes/one-sided.ts'
import type { Verdict, Verdicts } from './verdict.ts'

function cell(verdict: Verdict | undefined): string {
  if (!verdict) return 'cannot arise'
  const red = verdict.alreadyRed.map(({ gate }) => `; ${gate} was already red`)
  return (verdict.caught?.gate ?? '**missed**') + red.join('')
}

/** The verdicts as Markdown, with a column for each set-up. */
export function formatHarder(results: Record<string, Verdicts>): string {
  const names = Object.keys(results)
  const columns = Object.values(results)
  const all = [...oneSided, ...clientLags]
  const common = all.filter(({ notIn }) => !notIn)

  const totals = (changes: HarderChange[]) =>
    columns.map((verdicts) => {
      const tried = changes.flatMap(({ title }) => verdicts[title] ?? [])
      return `${tried.filter(({ caught }) => caught).length} of ${tried.length}`
    })

  const details = (changes: HarderChange[]) =>
    table(
      ['Change', ...names],
      changes.map(({ title }) => [title, ...columns.map((verdicts) => cell(verdicts[title]))]),
    )

  return [
    table(
      ['', ...names],
      [
        ['Caught, of those that can arise in all three', ...totals(common)],
        ['Caught, of those that can arise in the set-up', ...totals(all)],
      ],
    ),
    '### One side changes',
    details(oneSided),
    '### The API and the contract change, and the client lags',
    details(clientLags),
  ].join('\n\n')
}
