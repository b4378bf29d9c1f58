import { expect, test } from 'vitest'
import { identityOf } from '../../src/contract/identity.ts'
import type { DryRun } from '../../src/drift/judge/dry-run.ts'
import { judgeWarm } from '../../src/drift/judge/judge-warm.ts'
import { toTasks } from '../../src/drift/judge/task.ts'
import { TaskList } from '../../src/drift/judge/task-list.ts'
import type { Mutant } from '../../src/drift/mutant.ts'
import { type Plan, readKey } from '../../src/runners/probe/plan.ts'
import type { Outcome, WarmJob } from '../../src/runners/session.ts'

const FIXTURES = ['a', 'b'].map((name) => ({ route: `GET /${name}`, status: 200, res: {} }) as const)

/** A file with one test, which reads every fixture. */
interface FakeFile {
  isServed: boolean
  fails?: (plan: Plan) => boolean
}

const changesStatusOfB = ({ mutant }: Plan) => mutant?.id === 1

/** A client's verdicts on each fixture's status, and the files that ran under a mutant. */
async function judge(fakes: Record<string, FakeFile>, lanes = 1, passedFiles: string[] = []) {
  const runOf = (id: string) => ({
    id,
    passed: [`${id}_0`],
    reads: { [`${id}_0`]: FIXTURES.map((_, index) => readKey(index, 'status')) },
    carried: {
      [`${id}_0`]: fakes[id]?.isServed
        ? FIXTURES.map((each) => ({
            role: 'consumer' as const,
            identity: identityOf(each),
            message: 'reply',
          }))
        : [],
    },
    origins: {},
    milliseconds: 1,
  })
  const jobs: WarmJob[] = []
  async function run(job: WarmJob): Promise<Outcome> {
    const { file, plan } = job
    jobs.push(job)
    const failures = fakes[file]?.fails?.(plan) ? [{ id: `${file}_0`, name: file, output: '' }] : []
    return { failures, files: [runOf(file)] }
  }
  const dryRun = {
    side: { name: 'web', consumes: true },
    session: { warm: { run, discard: async () => {} } },
    suite: { lanes, testTimeout: 1 },
    files: Object.keys(fakes).map((id) => ({ ...runOf(id), path: id, isShared: false })),
    plan: { fixtures: {}, distrusted: [] },
  } as unknown as DryRun
  const onWire = { path: 'status', isRename: false, to: 201, message: 'reply' }
  const mutant: Mutant = {
    fixture: '',
    file: '',
    kind: 'status',
    path: 'status',
    changes: { status: 201 },
    onWire,
  }
  const all = FIXTURES.flatMap((fixture, id) => toTasks([mutant], id, fixture, dryRun, 'consumer'))
  for (const task of all) for (const file of passedFiles) task.passedFiles.add(file)
  const tasks = new TaskList(dryRun, all, () => {})
  await judgeWarm(tasks)
  return {
    verdicts: all.map((task) => tasks.results.get(task)?.verdict),
    mutated: jobs.filter(({ plan }) => plan.mutant).map(({ file }) => file),
    workers: new Set(jobs.map(({ lane }) => lane)).size,
  }
}

test('a file that takes any success runs once for each status, and one that is not served never', async () => {
  expect(await judge({ lenient: { isServed: true }, unserved: { isServed: false } })).toEqual({
    verdicts: ['missed', 'missed'],
    mutated: ['lenient', 'lenient'],
    workers: 1,
  })
})

test('a file that minds one status catches that one alone', async () => {
  const { verdicts } = await judge({ strict: { isServed: true, fails: changesStatusOfB } })

  expect(verdicts).toEqual(['missed', 'caught'])
})

test('one file gets one worker, however many lanes there are', async () => {
  const { verdicts, workers } = await judge({ strict: { isServed: true, fails: changesStatusOfB } }, 3)

  expect([verdicts, workers]).toEqual([['missed', 'caught'], 1])
})

test('a file that passed under a mutant in an earlier run is not run again, and still makes it a miss', async () => {
  expect(await judge({ lenient: { isServed: true } }, 1, ['lenient'])).toEqual({
    verdicts: ['missed', 'missed'],
    mutated: [],
    workers: 0,
  })
})
