import { existsSync, realpathSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../../contract/errors.ts'
import { ancestors, displayPath } from '../../files/paths.ts'
import type { Session } from '../../runners/session.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../../workspace/open-workspace.ts'
import { findSides } from '../../workspace/sides/find-sides.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Case } from '../judge/rulings.ts'
import { type Kept, readKept, writeKept } from './cache-file.ts'
import { digest } from './digest.ts'
import { digestFile, digestFiles } from './digest-files.ts'
import { digestFixtures } from './digest-fixtures.ts'
import { findInputs } from './find-inputs.ts'
import { type Judge, judgeChanged, type KeptCase } from './judge-changed.ts'
import { KeptSession } from './kept-session.ts'

/** What earlier runs left for this one. */
export interface Cache {
  /** A side's session for its runs with no mutant. */
  recalling(side: Side, session: Session): Session
  /** Has `judge` decide what no kept verdict does, and keeps the outcome. The cases' sessions come from `recalling`. */
  judge(cases: readonly Case[], judge: Judge): Promise<void>
  readonly tally: { reused: number; verdicts: number }
}

interface CacheInput {
  workspace: Workspace
  fixtures: readonly LoadedFixture[]
  isolate: boolean
  /** A file that the run itself writes. */
  output?: string | undefined
  say(line: string): void
}

/** Lockfiles, and the copies that tell what is really installed. */
const LOCKFILES = [
  ...['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb'],
  ...['.package-lock.json', '.pnpm/lock.yaml', '.yarn-state.yml'].map((name) => `node_modules/${name}`),
]
const VARIABLES = ['NODE_ENV', 'NODE_OPTIONS', 'TZ', 'LANG', 'LC_ALL', 'CI']

/** Takes stock of the workspace before any test runs, so that a verdict is never filed under code that it did not see. */
export async function openCache({ workspace, fixtures, isolate, output, say }: CacheInput): Promise<Cache> {
  const { root, config } = workspace
  const sides = findSides(workspace).flatMap(({ dir }) => (existsSync(dir) ? realpathSync(dir) : []))
  const folders = [root, ...sides.filter((dir) => !`${dir}${sep}`.startsWith(root + sep))]
  const before = digestFiles(folders)
  if (output) before.delete(output)
  const { values, files: fixtureFiles } = await digestFixtures(fixtures, root)
  const toolkit = digest([...digestFiles([import.meta.dirname]).values()])
  const surroundings = {
    Node: digest([process.version, process.platform, process.arch]),
    "the project's folder": digest(root),
    'the environment': digest(VARIABLES.map((name) => process.env[name])),
    'the lockfile': digest(
      ancestors(root).flatMap((dir) => LOCKFILES.map((name) => digestFile(join(dir, name)))),
    ),
    'the config': digest({ ...config, ignore: undefined, strict: undefined }),
    'the list of fixtures': digest(fixtures.map(({ exportName, file }) => [exportName, file])),
  }

  function filesOf(side: Side, loaded: readonly string[], tree: Map<string, string>): string[] {
    // The probe is loaded from a temporary folder, and a virtual module from none.
    const own = loaded.filter(
      (file) => !/node_modules|tallystick-\w+[\\/]probe\.js$/.test(file) && existsSync(file),
    )
    return findInputs(realpathSync(side.dir), own, { root, sides, files: [...tree.keys()] })
  }

  function inputsOf(side: Side, files: readonly string[]): Kept['inputs'] {
    const digests = files.map((file) => [
      displayPath(file, root),
      fixtureFiles.get(file) ?? before.get(file) ?? digestFile(file),
    ])
    return { ...surroundings, 'the side': digest(side), ...Object.fromEntries(digests) }
  }

  const fileOf = ({ folder }: Side): string =>
    resolve(root, 'node_modules/.cache/tallystick', `drift-${digest([folder, isolate])}.json`)

  function read(side: Side): Kept | undefined {
    const kept = readKept(fileOf(side), toolkit)
    if (kept === undefined) return undefined
    const inputs = inputsOf(side, filesOf(side, kept.runs.loaded, before))
    const changed = Object.keys({ ...inputs, ...kept.inputs }).find(
      (name) => inputs[name] !== kept.inputs[name],
    )
    if (changed === undefined) return kept
    say(`No verdict of ${side.name} is reused, since ${changed} has changed.`)
    return undefined
  }

  function write({ baseline: { side }, session, verdicts }: KeptCase, after: Map<string, string>): void {
    const runs = session.kept as Kept['runs']
    const files = filesOf(side, runs.loaded, new Map([...before, ...after]))
    const edited = files.find((file) => file !== output && before.get(file) !== after.get(file))
    if (edited) {
      say(`No verdict of ${side.name} is kept, since ${displayPath(edited, root)} changed during the run.`)
      return
    }
    const kept = { inputs: inputsOf(side, filesOf(side, runs.loaded, before)), runs, verdicts }
    // Another shard may have finished in the meantime.
    const latest = readKept(fileOf(side), toolkit)
    const others = latest && isDeepStrictEqual(latest.inputs, kept.inputs) ? latest.verdicts : {}
    try {
      writeKept(fileOf(side), toolkit, { ...kept, verdicts: { ...others, ...verdicts } })
    } catch (error) {
      say(`No verdict of ${side.name} is kept. ${messageOf(error)}`)
    }
  }

  const opened = new Map<Side, Pick<KeptCase, 'session' | 'verdicts'>>()
  const tally = { reused: 0, verdicts: 0 }
  return {
    tally,
    recalling(side, live) {
      const kept = read(side)
      const session = new KeptSession(live, kept?.runs, values, (files) =>
        say(`Running ${files ? `${files} of the test files` : 'the tests'} of ${side.name} unchanged…`),
      )
      opened.set(side, { session, verdicts: kept?.verdicts ?? {} })
      return session
    },
    async judge(cases, judge) {
      const kept = cases.map((each) => ({ ...each, ...opened.get(each.baseline.side) }) as KeptCase)
      tally.reused = await judgeChanged(kept, values, judge)
      tally.verdicts = cases.reduce((sum, { docket }) => sum + docket.trials.length, 0)
      const after = digestFiles(folders)
      for (const each of kept) write(each, after)
    },
  }
}
