import { expect, test } from 'vitest'
import { identityOf } from '../../src/contract/identity.ts'
import type { Baseline } from '../../src/drift/judge/baseline.ts'
import { Docket } from '../../src/drift/judge/docket.ts'
import { toTrials } from '../../src/drift/judge/trial.ts'
import { judgeWarm } from '../../src/drift/judge/warm/judge-warm.ts'
import type { Mutant } from '../../src/drift/mutant.ts'
import { type Plan, readKey } from '../../src/runners/probe/plan.ts'
import type { Outcome, WarmJob } from '../../src/runners/session.ts'

const FIXTURES = ['a', 'b'].map((name) => ({ route: `GET /${name}`, status: 200, res: {} }) as const)

/** A file with one test, which reads every fixture. */
interface FakeFile {
  isServed: boolean
  fails?: (plan: Plan) => boolean
  hasFutileWait?: (runs: number) => boolean
}

const changesStatusOfB = ({ mutant }: Plan) =>
  mutant?.id === 1 || mutant?.alsoOnWire?.some(({ identity }) => identity.includes('/b')) === true

/** A client's verdicts on each fixture's status, and the files that ran under a mutant. */
async function judge(fakes: Record<string, FakeFile>, lanes = 1) {
  const runOf = (id: string) => ({
    id,
    passed: [`${id}_0`],
    reads: { [`${id}_0`]: FIXTURES.map((_, index) => readKey(index, 'status')) },
    deeds: {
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
    const hasFutileWait = fakes[file]?.hasFutileWait?.(jobs.length)
    const failures = fakes[file]?.fails?.(plan) ? [{ id: `${file}_0`, name: file, output: '' }] : []
    return { failures, files: [{ ...runOf(file), hasFutileWait }] }
  }
  const baseline = {
    side: { name: 'web', consumes: true },
    session: { warm: { run, discard: async () => {} } },
    suite: { lanes, testTimeout: 1 },
    files: Object.keys(fakes).map((id) => ({ ...runOf(id), path: id, isShared: false })),
    plan: { fixtures: {}, distrusted: [] },
  } as unknown as Baseline
  const onWire = { path: 'status', isRename: false, to: 201, message: 'reply' }
  const mutant: Mutant = {
    fixture: '',
    file: '',
    kind: 'status',
    path: 'status',
    changes: { status: 201 },
    onWire,
  }
  const trials = FIXTURES.flatMap((fixture, id) => toTrials([mutant], id, fixture, baseline, 'consumer'))
  const docket = new Docket(trials, () => {})
  await judgeWarm(baseline, docket)
  return {
    verdicts: trials.map((trial) => docket.verdicts.get(trial)),
    mutated: jobs.filter(({ plan }) => plan.mutant).map(({ file }) => file),
    workers: new Set(jobs.map(({ lane }) => lane)).size,
  }
}

test('a file that takes any success runs once for all statuses, and one that is not served never', async () => {
  expect(await judge({ lenient: { isServed: true }, unserved: { isServed: false } })).toEqual({
    verdicts: ['missed', 'missed'],
    mutated: ['lenient'],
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

// The first run has every status changed, and two more calibrate the file.
test.for([
  ['from the start', 0],
  ['only in a control run', 3],
] as const)(
  'a wait that seems futile with no mutant, %s, runs in full and catches nothing',
  async ([, after]) => {
    const slow: FakeFile = {
      isServed: true,
      fails: ({ endsFutileWaits, mutant }) => endsFutileWaits === true || mutant?.alsoOnWire !== undefined,
      hasFutileWait: (runs) => runs > after,
    }

    expect((await judge({ slow })).verdicts).toEqual(['missed', 'missed'])
  },
)
