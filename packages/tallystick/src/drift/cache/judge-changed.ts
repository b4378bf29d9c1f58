import { assertGreen, type Baseline } from '../judge/baseline.ts'
import type { Verdict } from '../judge/docket.ts'
import type { Case } from '../judge/rulings.ts'
import type { Trial } from '../judge/trial.ts'
import type { KeptSession } from './kept-session.ts'
import {
  doubtedIn,
  type KeptVerdicts,
  type Recollection,
  readingFiles,
  recall,
  slotOf,
  toKept,
} from './kept-verdicts.ts'

/** Decides the open trials of some cases. */
export type Judge = (cases: readonly Case[]) => Promise<void>

/** A side's case, and what is kept of it. `verdicts` is brought up to date. */
export interface KeptCase extends Case {
  session: KeptSession
  verdicts: KeptVerdicts
}

type File = Baseline['files'][number]

/** Each says more of a side than those before it. */
const STRENGTH: Verdict[] = ['unread', 'missed', 'echoed', 'caught']

/** Decides every trial, and runs only what earlier runs cannot answer. Resolves to how many verdicts were reused. */
export async function judgeChanged(
  cases: readonly KeptCase[],
  values: readonly string[],
  judge: Judge,
): Promise<number> {
  const known = new Map<Trial, Recollection>()
  const spared = new Set<File>()
  for (const { baseline, docket, verdicts } of cases) {
    const { files } = baseline
    for (const trial of docket.trials) {
      const recollection = recall(trial, verdicts[slotOf(trial)], files, values)
      known.set(trial, recollection)
      if (recollection.isFinal) docket.verdicts.set(trial, recollection.verdict as Verdict)
    }
    if (docket.verdicts.size === 0) continue
    // A file that shares modules may catch what it never read, but need be asked only if no reader does.
    const wanted = new Set(docket.open.flatMap((trial) => known.get(trial)?.first ?? []))
    const idle = files.filter((file) => file.isShared && !wanted.has(file))
    for (const file of idle) spared.add(file)
    for (const recollection of docket.open.flatMap((trial) => known.get(trial) ?? []))
      recollection.isPartial ||= idle.length > 0 && recollection.first.some(({ isShared }) => isShared)
  }
  await judgeOn(cases, (trial) => known.get(trial)?.first ?? [], judge, spared)

  // A test that proves flaky now takes back what it decided before, and the files that were spared must be asked after all.
  for (let isSettled = false; !isSettled; ) {
    for (const each of cases) reopenUnsettled(each, known, values)
    isSettled = cases.every(({ docket }) => docket.open.length === 0)
    await judgeOn(cases, readingFiles, judge)
  }

  for (const each of cases) keepVerdicts(each, known, values)
  return [...known.values()].filter(({ isFinal }) => isFinal).length
}

/** Tries the open trials on the files that have passed in this run. Who speaks for whom, and what a catch must prove, is still settled by all. */
async function judgeOn(
  cases: readonly KeptCase[],
  filesFor: (trial: Trial, files: readonly File[]) => File[],
  judge: Judge,
  spared?: ReadonlySet<File>,
): Promise<void> {
  const narrowed: Case[] = []
  for (const { baseline, docket, session } of cases.filter((each) => each.docket.open.length > 0)) {
    const wanted = docket.open.flatMap((trial) => filesFor(trial, baseline.files))
    const takesShared = wanted.some(({ isShared }) => isShared)
    const unrun = baseline.files
      .filter((file) => wanted.includes(file) || (takesShared && file.isShared))
      .map(({ id }) => id)
      .filter((id) => session.wasStopped || !session.fresh.has(id))
    if (unrun.length > 0) assertGreen(baseline.side, await session.rerun(baseline.plan, unrun))
    const files = baseline.files.filter((file) => session.fresh.has(file.id) && !spared?.has(file))
    const milliseconds = Math.max(baseline.milliseconds, session.kept?.milliseconds ?? 0)
    session.wasStopped = true
    narrowed.push({ docket, baseline: { ...baseline, session: session.live, files, milliseconds } })
  }
  if (narrowed.length > 0) await judge(narrowed)
}

function reopenUnsettled(
  { baseline: { files }, docket, verdicts }: KeptCase,
  known: Map<Trial, Recollection>,
  values: readonly string[],
): void {
  const doubted = doubtedIn(docket)
  for (const trial of docket.trials) {
    const { verdict, isPartial } = known.get(trial) as Recollection
    const isCaughtNow = docket.verdicts.get(trial) === 'caught'
    const killer = verdicts[slotOf(trial)]?.killer?.[0]
    const isDoubted =
      verdict && doubted.length > 0 && !toKept(trial, { verdict, killer }, { files, doubted }, values)
    if (isDoubted || (isPartial && !isCaughtNow)) {
      docket.reopen(trial)
      known.set(trial, { isFinal: false, first: [] })
    }
  }
}

function keepVerdicts(
  { baseline: { files }, docket, verdicts }: KeptCase,
  known: ReadonlyMap<Trial, Recollection>,
  values: readonly string[],
): void {
  const doubted = doubtedIn(docket)
  for (const trial of docket.trials) {
    const { verdict: before = 'unread', isFinal } = known.get(trial) as Recollection
    if (isFinal) continue
    const now = docket.verdicts.get(trial) as Verdict
    const decision =
      STRENGTH.indexOf(now) >= STRENGTH.indexOf(before)
        ? { verdict: now, killer: docket.killerOf(trial) }
        : { verdict: before, killer: verdicts[slotOf(trial)]?.killer?.[0] }
    docket.verdicts.set(trial, decision.verdict)
    verdicts[slotOf(trial)] = toKept(trial, decision, { files, doubted }, values)
  }
  for (const [slot, kept] of Object.entries(verdicts))
    if (kept?.killer && doubted.includes(kept.killer[0])) verdicts[slot] = undefined
}
