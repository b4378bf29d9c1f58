import type { Plan } from '../../runners/probe/plan.ts'
import type { FileRun, Outcome, Session, Suite } from '../../runners/session.ts'
import type { UnmutatedRuns } from '../judge/dry-run.ts'
import { digestReads } from './stored-verdicts.ts'

/** A side's passing runs with no mutant. */
export interface StoredRuns {
  suite: Suite
  loaded: string[]
  /** How long the whole suite took, from which the time limits are derived. */
  milliseconds: number
  /** By the file's id. `fixtures` is a digest of those that it read, and `watched` is what the probe watched for. */
  files: Record<string, { run: FileRun; fixtures: string; watched: string[] }>
}

export interface CachedRuns extends UnmutatedRuns {
  /** Absent until the whole suite has passed once. */
  stored(): StoredRuns | undefined
  /** Runs these files, stored or not, unless some file has run already. */
  runOnce(plan: Plan, ids: string[]): Promise<Outcome | undefined>
}

/** Runs a file with no mutant only if a fixture that it read has changed, and otherwise answers with its stored run. */
export function cachedRuns(
  session: Session,
  earlier: StoredRuns | undefined,
  values: readonly string[],
  onRun: (files?: number) => void,
): CachedRuns {
  let stored = earlier && { ...earlier, files: upToDate(earlier, values) }
  let hasRun = false
  if (stored) session.resume?.(stored.suite)

  async function run(plan: Plan, ids: string[] | undefined, limit?: number): Promise<Outcome> {
    onRun(ids?.length)
    hasRun = true
    // A runner settles here which config is the side's.
    await session.suite()
    return session.runAfresh(plan, ids, limit)
  }

  async function runAfresh(plan: Plan, ids?: string[], limit?: number): Promise<Outcome> {
    const wanted = ids ?? stored?.suite.files.map(({ id }) => id)
    const known = (wanted ?? []).flatMap((id) => {
      const file = stored?.files[id]
      return file && watchedIn(file.run, plan).every((key) => file.watched.includes(key)) ? file.run : []
    })
    const outdated = wanted?.filter((id) => !known.some((file) => file.id === id))
    if (outdated?.length === 0) return { failures: [], files: known }

    const start = performance.now()
    const outcome = await run(plan, outdated, limit)
    const whole = { ...outcome, files: [...known, ...outcome.files] }
    if (outcome.failures.length > 0) return whole
    stored ??= {
      suite: await session.suite(),
      loaded: [],
      milliseconds: performance.now() - start,
      files: {},
    }
    stored.loaded = [...new Set([...stored.loaded, ...(await session.loadedFiles())])]
    for (const file of outcome.files)
      stored.files[file.id] = { run: file, fixtures: digestRun(file, values), watched: watchedIn(file, plan) }
    return whole
  }

  return {
    milliseconds: earlier?.milliseconds,
    stored: () => stored,
    suite: async () => stored?.suite ?? session.suite(),
    loadedFiles: async () => stored?.loaded ?? [],
    runAfresh,
    runOnce: async (plan, ids) => (hasRun || ids.length === 0 ? undefined : run(plan, ids)),
  }
}

function upToDate({ suite, files }: StoredRuns, values: readonly string[]): StoredRuns['files'] {
  const current = Object.entries(files).filter(([, { run, fixtures }]) => fixtures === digestRun(run, values))
  // Files that share modules also share what the first of them read.
  const shared = suite.files.filter(({ isShared }) => isShared).map(({ id }) => id)
  const keepsShared = shared.every((id) => current.some(([other]) => other === id))
  return Object.fromEntries(current.filter(([id]) => keepsShared || !shared.includes(id)))
}

function digestRun({ reads }: FileRun, values: readonly string[]): string {
  return digestReads(Object.values(reads).flat(), values)
}

/** What a plan has the probe watch for in a file, besides reads of fixtures. */
function watchedIn({ carried }: FileRun, { unstated }: Plan): string[] {
  if (unstated === undefined) return []
  const keys = Object.values(carried)
    .flat()
    .flatMap(({ identity, message }) =>
      (unstated[identity]?.[message] ?? []).map((key) => `${identity} ${message} ${key}`),
    )
  return ['the keys that the API sends', ...new Set(keys)]
}
