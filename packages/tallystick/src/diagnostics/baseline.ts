import { groupBy } from '../contract/group-by.ts'
import { CATALOGUE } from './catalogue.ts'
import { about, count, type Diagnostic, isFailure } from './diagnostic.ts'

/** In the order in which they are written and sorted, which keeps a fixture's entries together. */
export const ENTRY_FIELDS = [
  'file',
  'fixture',
  'route',
  'operation',
  'name',
  'error',
  'code',
  'kind',
  'path',
  'variant',
  'side',
  'at',
] as const

/** One known finding. Unlike an `ignore` entry it is no pattern: a field that it leaves out is one that the finding lacks. */
export type BaselineEntry = { code: string } & {
  [Field in (typeof ENTRY_FIELDS)[number]]?: string | undefined
}

/** One command's part of the baseline. */
export interface Baseline {
  entries: readonly BaselineEntry[]
  /** Whether an entry is about the fixtures that were loaded, which `--fixtures` narrows. */
  isInScope(entry: BaselineEntry): boolean
  /** Under `--update-baseline`, takes the entries that the part is to have. */
  update?: ((entries: BaselineEntry[]) => void) | undefined
}

/**
 * Marks the diagnostics that the baseline has as known, and lists the entries that can go. They pair one to one, so a
 * second finding like a known one is new. `wasLookedFor` says whether the run would have found an entry's finding.
 */
export function applyBaseline(
  diagnostics: readonly Diagnostic[],
  { entries, isInScope, update }: Baseline,
  wasLookedFor: (entry: BaselineEntry) => boolean,
): { diagnostics: Diagnostic[]; removable: BaselineEntry[] } {
  const spare = groupBy(entries, keyOfEntry)
  const known = new Set(
    diagnostics
      .filter(({ code, status }) => status !== 'ignored' && !CATALOGUE[code].isSerious)
      .filter((each) => spare.get(keyOfEntry(entryOf(each)))?.pop() || (update && isFailure(each))),
  )
  const unpaired = [...spare.values()].flat()
  const canGo = (entry: BaselineEntry): boolean => isInScope(entry) && wasLookedFor(entry)
  update?.([...[...known].map(entryOf), ...unpaired.filter((entry) => !canGo(entry))])
  return {
    diagnostics: diagnostics.map((each) => (known.has(each) ? { ...each, status: 'known' } : each)),
    removable: update ? [] : unpaired.filter(canGo),
  }
}

function entryOf(diagnostic: Diagnostic): BaselineEntry {
  return { code: diagnostic.code, ...about(diagnostic), ...diagnostic.identity }
}

/** What equal entries share. File systems differ in how they spell an accent. */
export function keyOfEntry(entry: BaselineEntry): string {
  return JSON.stringify(entry, [...ENTRY_FIELDS]).normalize()
}

/** `command` is what follows `tallystick`. */
export function describeRemovable({ length }: readonly BaselineEntry[], command: string): string {
  return `${count(length, 'known finding')} ${length === 1 ? 'is' : 'are'} gone, and can be removed from the baseline: run tallystick ${command} --update-baseline.`
}
