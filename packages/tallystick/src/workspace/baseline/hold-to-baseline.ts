import { type BaselineEntry, keyOfEntry } from './baseline-entry.ts'

/** One command's part of the baseline, as a run sees it. */
export interface Known {
  entries: readonly BaselineEntry[]
  /** Whether an entry is about the fixtures that were loaded, which `--fixtures` narrows. */
  isInScope(entry: BaselineEntry): boolean
  /** Under `--update-baseline`, takes the entries that the part is to have. */
  update?: ((entries: BaselineEntry[]) => void) | undefined
}

interface Run {
  faults: readonly BaselineEntry[]
  /** Whether an update adds a fault that is not known yet. */
  isAdded?(fault: BaselineEntry): boolean
  /** Whether the run would have found this entry's fault, were it still there. */
  wasLookedFor(entry: BaselineEntry): boolean
}

/**
 * Which of a run's faults are known, and which entries can go. They pair one to one, so that a second fault like a
 * known one is new.
 */
export function holdToBaseline(
  { faults, isAdded = () => true, wasLookedFor }: Run,
  { entries, isInScope, update }: Known,
): { known: Set<BaselineEntry>; removable: BaselineEntry[] } {
  const spare = new Map<string, BaselineEntry[]>()
  for (const entry of entries) {
    const key = keyOfEntry(entry)
    if (!spare.get(key)?.push(entry)) spare.set(key, [entry])
  }
  const known = faults.filter((fault) => spare.get(keyOfEntry(fault))?.pop() || (update && isAdded(fault)))
  const unpaired = [...spare.values()].flat()
  const canGo = (entry: BaselineEntry): boolean => isInScope(entry) && wasLookedFor(entry)
  update?.([...known, ...unpaired.filter((entry) => !canGo(entry))])
  return { known: new Set(known), removable: update ? [] : unpaired.filter(canGo) }
}
