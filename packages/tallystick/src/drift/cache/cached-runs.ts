import type { Plan } from '../../runners/probe/plan.ts'
import type { FileRun, Outcome, Session, Suite } from '../../runners/session.ts'
import type { UnmutatedRuns } from '../judge/dry-run.ts'
import { digestReads } from './stored-verdicts.ts'

/** A side's green runs with no mutant. */
export interface StoredRuns {
  suite: Suite
  loaded: string[]
  /** How long the whole suite took, on which the time limits rest. */
  milliseconds: number
  /** By the file's id. `fixtures` stands for those that it read, and `watched` is what the probe looked out for. */
  files: Record<string, { run: FileRun; fixtures: string; watched: string[] }>
}

/** Runs a file with no mutant only if a fixture that it read has changed, and otherwise answers with its stored run. */
export class CachedRuns implements UnmutatedRuns {
  /** Absent until the whole suite has passed once. */
  stored: StoredRuns | undefined
  /** Whether any file did run. */
  hasRun = false
  readonly #session: Session
  readonly #values: readonly string[]
  readonly #onRun: (files?: number) => void

  constructor(
    session: Session,
    stored: StoredRuns | undefined,
    values: readonly string[],
    onRun: (files?: number) => void,
  ) {
    this.#session = session
    this.#values = values
    this.#onRun = onRun
    this.stored = stored && { ...stored, files: upToDate(stored, values) }
    if (stored) session.resume?.(stored.suite)
  }

  get milliseconds(): number | undefined {
    return this.stored?.milliseconds
  }

  async suite(): Promise<Suite> {
    return this.stored?.suite ?? this.#session.suite()
  }

  async loadedFiles(): Promise<string[]> {
    return this.stored?.loaded ?? []
  }

  async runAfresh(plan: Plan, ids?: string[], limit?: number): Promise<Outcome> {
    const wanted = ids ?? this.stored?.suite.files.map(({ id }) => id)
    const known = (wanted ?? []).flatMap((id) => {
      const file = this.stored?.files[id]
      return file && watchedIn(file.run, plan).every((key) => file.watched.includes(key)) ? file.run : []
    })
    const outdated = wanted?.filter((id) => !known.some((run) => run.id === id))
    if (outdated?.length === 0) return { failures: [], files: known }

    const start = performance.now()
    const outcome = await this.runAnyway(plan, outdated, limit)
    if (outcome.failures.length > 0) return outcome
    const milliseconds = performance.now() - start
    this.stored ??= { suite: await this.#session.suite(), loaded: [], milliseconds, files: {} }
    this.stored.loaded = [...new Set([...this.stored.loaded, ...(await this.#session.loadedFiles())])]
    for (const run of outcome.files)
      this.stored.files[run.id] = {
        run,
        fixtures: digestRun(run, this.#values),
        watched: watchedIn(run, plan),
      }
    return { failures: [], files: [...known, ...outcome.files] }
  }

  async runAnyway(plan: Plan, ids: string[] | undefined, limit?: number): Promise<Outcome> {
    this.#onRun(ids?.length)
    this.hasRun = true
    // A runner settles here which config is the side's.
    await this.#session.suite()
    return this.#session.runAfresh(plan, ids, limit)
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

/** What a plan has the probe look out for in a file, besides reads of fixtures. */
function watchedIn({ carried }: FileRun, { unstated }: Plan): string[] {
  if (unstated === undefined) return []
  const keys = Object.values(carried)
    .flat()
    .flatMap(({ identity, message }) =>
      (unstated[identity]?.[message] ?? []).map((key) => `${identity} ${message} ${key}`),
    )
  return ['the keys that the API sends', ...new Set(keys)]
}
