import { showRoute } from '../../contract/wording/show-route.ts'
import { describeRemovable } from '../../report/describe-removable.ts'
import type { BaselineEntry } from '../../workspace/baseline/baseline-entry.ts'
import type { Palette } from './palette.ts'
import { printable } from './printable.ts'

const MOST_LISTED = 10

/** The baseline's entries that can go. */
export function formatRemovable(
  removable: readonly BaselineEntry[],
  command: string,
  { cyan, dim }: Palette,
): string[] {
  if (removable.length === 0) return []
  const lines = removable
    .slice(0, MOST_LISTED)
    .map(({ code, fixture, route, operation, error, kind, path, variant, side }) =>
      [code, fixture ?? showRoute({ route, operation }), error, kind, variant ?? path, side]
        .filter(Boolean)
        .join(' '),
    )
  if (removable.length > MOST_LISTED) lines.push(`and ${removable.length - MOST_LISTED} more`)
  return [
    `${cyan('→')} ${printable(describeRemovable(removable, command))}`,
    ...lines.map((line) => `  ${dim(printable(line))}`),
  ]
}
