import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { toFailure } from '../../to-failure.ts'
import type { Commit } from '../commit.ts'
import type { Gates } from './gate.ts'

const load = ({ dir }: Commit, file: string) => import(pathToFileURL(join(dir, file)).href)
const failureOf = (suite: Promise<void>) => suite.then(() => undefined, toFailure)

const runs = (file: string) => async (commit: Commit) => failureOf((await load(commit, file)).run(commit.dir))

export const endToEnd: Gates = { 'the journey': runs('journey.ts') }

export const plain: Gates = { 'the tests': runs('plain/suite.ts') }

export const pact: Gates = {
  'the tests': runs('pact/suite.ts'),
  // What a broker has the API verify too. It is Pact's counterpart of `diff`.
  'the released pact': async (commit) =>
    failureOf((await load(commit, 'pact/suite.ts')).verify((commit.parent ?? commit).dir)),
}
