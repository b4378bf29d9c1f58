import { isWithin } from '../judge/audience.ts'
import type { Baseline } from '../judge/baseline.ts'
import type { Docket, Verdict } from '../judge/docket.ts'
import { readersOf, type Trial } from '../judge/trial.ts'
import { digest } from './digest.ts'
import { stampTests } from './stamp.ts'

type File = Baseline['files'][number]

interface KeptVerdict {
  verdict: Verdict
  /** Stands for the fixture, and for how its mutant was tried. */
  trial: string
  /** The test that failed, and its stamp. */
  killer?: [id: string, stamp: string]
  /** Unless it was caught: for each file, the stamp of the tests that could have caught it. */
  missedBy?: string[]
}

/** By `slotOf`. */
export type KeptVerdicts = Record<string, KeptVerdict | undefined>

/** What an earlier run says of a trial. */
export interface Recollection {
  /** What the tests that are as they were made of it. Absent if there are none. */
  verdict?: Verdict
  /** Whether that is the side's verdict, since no other test could change it. */
  isFinal: boolean
  /** The files to try it on first. */
  first: File[]
  /** Whether others remain to be asked, if these do not catch it. */
  isPartial?: boolean
}

export function slotOf({ mutant: { fixture, file, kind, path }, role }: Trial): string {
  return digest([fixture, file, kind, path, role])
}

/** A catch rests on the test that failed, and a miss on every test that reads what the mutant changes. */
export function recall(
  trial: Trial,
  kept: KeptVerdict | undefined,
  files: readonly File[],
  values: readonly string[],
): Recollection {
  const readers = readingFiles(trial, files)
  const nothing = { isFinal: false, first: readers }
  if (kept?.trial !== digestTrial(trial, values)) return nothing
  const { verdict, killer, missedBy = [] } = kept

  if (killer && killer[1] !== stampKiller(killer[0], trial, files, values)) {
    const home = readers.filter(({ id }) => isWithin(killer[0], id))
    if (home.length === 0) return nothing
    return { isFinal: false, first: home, isPartial: home.length < readers.length }
  }
  if (verdict === 'caught') return { verdict, isFinal: true, first: [] }
  const changed = readers.filter((file) => !missedBy.includes(stampReaders(trial, file, values)))
  if (changed.length === 0 && readers.length === missedBy.length) return { verdict, isFinal: true, first: [] }
  return changed.length === readers.length ? nothing : { verdict, isFinal: false, first: changed }
}

/** What to keep of a verdict. Nothing, if it rests on a hang or on a test that was doubted. */
export function toKept(
  trial: Trial,
  { verdict, killer }: { verdict: Verdict; killer: string | undefined },
  { files, doubted }: { files: readonly File[]; doubted: readonly string[] },
  values: readonly string[],
): KeptVerdict | undefined {
  const readers = readingFiles(trial, files)
  const isCaught = verdict === 'caught'
  const hadSay = (id: string): boolean => {
    const home = files.find((file) => isWithin(id, file.id))
    return (
      home === undefined || readers.includes(home) || (home.isShared && readers.some((each) => each.isShared))
    )
  }
  if (killer === 'hang' || doubted.some((id) => id === killer || (!isCaught && hadSay(id)))) return undefined
  // A catch that names no test is held to every fixture.
  const blamed = killer ?? (isCaught || verdict === 'echoed' ? '' : undefined)
  return {
    verdict,
    trial: digestTrial(trial, values),
    ...(blamed !== undefined && { killer: [blamed, stampKiller(blamed, trial, files, values)] }),
    ...(!isCaught && { missedBy: readers.map((file) => stampReaders(trial, file, values)) }),
  }
}

export function doubtedIn({ suspects, distrusted }: Docket): string[] {
  return [...suspects, ...distrusted]
}

export function readingFiles(trial: Trial, files: readonly File[]): File[] {
  return files.filter(({ reads }) => readersOf(trial, reads).length > 0)
}

function digestTrial({ probed, proof, proofOfSender, echo }: Trial, values: readonly string[]): string {
  return digest([values[probed.id], probed, proof, proofOfSender, echo?.probed])
}

function stampReaders(trial: Trial, file: File, values: readonly string[]): string {
  return stampTests(file, readersOf(trial, file.reads), values)
}

/** A failure outside a test, or of one that was handed the fixture by another, may rest on any fixture. */
function stampKiller(id: string, trial: Trial, files: readonly File[], values: readonly string[]): string {
  const home = files.find(({ passed }) => passed.includes(id))
  const isReader = home && readersOf(trial, home.reads).some((reader) => reader === id || reader === home.id)
  return isReader && trial.audience.hears(id) ? stampTests(home, [id], values) : digest(values)
}
