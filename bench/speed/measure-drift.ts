import { execFileSync } from 'node:child_process'
import { globSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { median } from './median.ts'
import { VITEST_BIN } from './repository.ts'
import type { Row } from './row.ts'
import { type DriftRun, runDrift } from './run-drift.ts'

/** A workspace, and an edit to one of its fixtures that leaves its tests green. */
export interface Subject {
  root: string
  /** The sides' folders. */
  suites: string[]
  /** Follows `drift` in a row's title. */
  title: string
  edit: { file: string; from: string; to: string }
  mostMegabytes?: number
}

/** A round is a whole run, which fills the cache, and then one after the edit. The suites are timed around each. */
export async function measureDrift(
  subject: Subject,
  only: readonly string[],
  rounds: number,
): Promise<Row[]> {
  const { root, title, mostMegabytes } = subject
  const args = ['--incremental', ...only.flatMap((fixture) => ['--only', fixture])]
  const afresh = [timeSuites(subject)]
  const wholes: DriftRun[] = []
  const agains: DriftRun[] = []
  while (wholes.length < rounds) {
    forget(root)
    const whole = await runDrift(root, args)
    afresh.push(timeSuites(subject))
    const again = await whileEdited(subject, () => runDrift(root, args))
    afresh.push(timeSuites(subject))
    assertSound(whole, again)
    wholes.push(whole)
    agains.push(again)
  }

  const { mutants } = (wholes[0] as DriftRun).result
  const timeOf = (runs: readonly DriftRun[]): number => median(runs.map(({ milliseconds }) => milliseconds))
  const rows: Row[] = [
    {
      work: `\`drift\`${title}, each of ${mutants.length.toLocaleString('en')} mutants`,
      against: 'both suites run afresh',
      unit: 'ms',
      ours: timeOf(wholes) / mutants.length,
      theirs: median(afresh),
      limit: 1 / 30,
    },
    {
      work: `\`drift --incremental\`${title}, after one changed fixture`,
      against: 'a whole run',
      unit: 'ms',
      ours: timeOf(agains),
      theirs: timeOf(wholes),
      limit: 1 / 3,
    },
  ]
  if (mostMegabytes === undefined) return rows
  const work = `\`drift\`${title}, peak memory`
  const ours = Math.max(...wholes.map(({ megabytes }) => megabytes))
  return [...rows, { work, against: 'the budget', unit: 'MB', ours, theirs: mostMegabytes, limit: 1 }]
}

/** As a team would run them, with none of what `drift` adds or saves. */
function timeSuites({ root, suites }: Subject): number {
  const start = performance.now()
  for (const suite of suites)
    execFileSync(process.execPath, [VITEST_BIN, 'run'], { cwd: join(root, suite), stdio: 'pipe' })
  return performance.now() - start
}

function forget(root: string): void {
  const cwd = join(root, 'node_modules/.cache/tallystick')
  for (const file of globSync('drift-*.json', { cwd })) rmSync(join(cwd, file))
}

async function whileEdited<T>({ root, edit }: Subject, work: () => Promise<T>): Promise<T> {
  const file = join(root, edit.file)
  const text = readFileSync(file, 'utf8')
  if (!text.includes(edit.from)) throw new Error(`${edit.file} does not hold ${edit.from}.`)
  const restore = (): void => writeFileSync(file, text)
  // A signal would end the process with no `exit` event.
  const quit = (): never => process.exit(130)
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
  process.prependListener('exit', restore)
  for (const signal of signals) process.on(signal, quit)
  try {
    writeFileSync(file, text.replaceAll(edit.from, edit.to))
    return await work()
  } finally {
    restore()
    process.off('exit', restore)
    for (const signal of signals) process.off(signal, quit)
  }
}

function assertSound({ result: whole }: DriftRun, { result: again }: DriftRun): void {
  if (whole.incremental.reused > 0) throw new Error('The whole run reused verdicts.')
  if (!isDeepStrictEqual(whole.mutants, again.mutants)) throw new Error('The two runs disagree.')
}
