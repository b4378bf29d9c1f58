import type { Plan } from '../../runners/probe/plan.ts'
import type { FileRun, Outcome, Session, Suite } from '../../runners/session.ts'
import { stampReads } from './stamp.ts'

/** A side's green runs with no mutant. */
export interface KeptRuns {
  suite: Suite
  loaded: string[]
  /** How long the whole suite took, on which the time limits rest. */
  milliseconds: number
  files: { run: FileRun; stamp: string; watched: string[] }[]
}

/** A session for runs with no mutant, which runs a file only if a fixture that it read has changed. */
export class KeptSession implements Session {
  readonly live: Session
  /** Absent until the whole suite has passed once. */
  kept: KeptRuns | undefined
  /** The files that did run. */
  readonly fresh = new Set<string>()
  /** The judges stop the runner, and one that starts again must run afresh before it can keep a worker. */
  wasStopped = false
  readonly #values: readonly string[]
  readonly #onRun: (files?: number) => void

  constructor(
    live: Session,
    kept: KeptRuns | undefined,
    values: readonly string[],
    onRun: (files?: number) => void,
  ) {
    this.#onRun = onRun
    this.live = live
    this.#values = values
    this.kept = kept && { ...kept, files: stillTrue(kept, values) }
    if (kept) live.resume?.(kept.suite)
  }

  async suite(): Promise<Suite> {
    return this.kept?.suite ?? this.live.suite()
  }

  async runAfresh(plan: Plan, ids?: string[], limit?: number): Promise<Outcome> {
    if (this.kept === undefined) return this.#runWhole(plan)
    const { suite, files, milliseconds } = this.kept
    const recall = (id: string): FileRun | undefined =>
      files.find(
        ({ run, watched }) => run.id === id && watchedIn(run, plan).every((key) => watched.includes(key)),
      )?.run
    const wanted = ids ?? suite.files.map(({ id }) => id)
    const stale = wanted.filter((id) => !recall(id))
    const known = wanted.flatMap((id) => recall(id) ?? [])
    if (stale.length === 0) return { failures: [], files: known }
    const outcome = await this.rerun(plan, stale, limit && limit + 3 * milliseconds)
    return { ...outcome, files: [...known, ...outcome.files] }
  }

  /** Runs files whether or not they are known. */
  async rerun(plan: Plan, ids: string[], limit?: number): Promise<Outcome> {
    this.#onRun(ids.length)
    // A runner settles here which config is the side's.
    await this.live.suite()
    return this.#keep(plan, await this.live.runAfresh(plan, ids, limit))
  }

  async #runWhole(plan: Plan): Promise<Outcome> {
    this.#onRun()
    const start = performance.now()
    const outcome = await this.live.runAfresh(plan)
    if (outcome.failures.length > 0) return outcome
    const milliseconds = performance.now() - start
    this.kept = { suite: await this.live.suite(), loaded: [], milliseconds, files: [] }
    return this.#keep(plan, outcome)
  }

  async #keep(plan: Plan, outcome: Outcome): Promise<Outcome> {
    if (this.kept === undefined || outcome.failures.length > 0) return outcome
    const { files, loaded } = this.kept
    for (const run of outcome.files) {
      const entry = { run, stamp: stampOf(run, this.#values), watched: watchedIn(run, plan) }
      const isKnown = files.some(
        (each) =>
          each.run.id === run.id &&
          each.stamp === entry.stamp &&
          entry.watched.every((key) => each.watched.includes(key)),
      )
      if (!isKnown) files.push(entry)
      this.fresh.add(run.id)
    }
    this.kept.loaded = [...new Set([...loaded, ...(await this.live.loadedFiles())])]
    return outcome
  }

  async loadedFiles(): Promise<string[]> {
    return this.kept?.loaded ?? []
  }

  stop(): Promise<void> {
    return this.live.stop()
  }
}

function stillTrue({ suite, files }: KeptRuns, values: readonly string[]): KeptRuns['files'] {
  const stale = new Set(
    files.filter(({ run, stamp }) => stamp !== stampOf(run, values)).map(({ run }) => run.id),
  )
  // Files that share modules also share what the first of them read.
  const shared = suite.files.filter(({ isShared }) => isShared).map(({ id }) => id)
  if (shared.some((id) => stale.has(id))) for (const id of shared) stale.add(id)
  return files.filter(({ run }) => !stale.has(run.id))
}

function stampOf({ reads }: FileRun, values: readonly string[]): string {
  return stampReads(Object.values(reads).flat(), values)
}

/** What a plan has the probe look out for in a file, besides reads of fixtures. */
function watchedIn({ deeds }: FileRun, { unstated }: Plan): string[] {
  if (unstated === undefined) return []
  const keys = Object.values(deeds)
    .flat()
    .flatMap(({ identity, message }) =>
      (unstated[identity]?.[message] ?? []).map((key) => `${identity} ${message} ${key}`),
    )
  return ['the keys that the API sends', ...new Set(keys)]
}
