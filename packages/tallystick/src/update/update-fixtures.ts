import { TallystickError } from '../contract/errors.ts'
import type { Fixture } from '../contract/fixture.ts'
import { showRoute } from '../contract/identity.ts'
import type { RunContext } from '../runners/runner.ts'
import {
  acceptFixtures,
  assertExported,
  type LoadedFixture,
  loadFixtures,
} from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { assertRunnable, type Side } from '../workspace/sides/side.ts'
import { applyChanges, type Change, idOf } from './edit.ts'
import { changesFromSchemas } from './from-schemas.ts'
import { gatherReplies } from './gather-replies.ts'
import { planChanges, type Subject } from './plan-changes.ts'
import { type EditedFile, editSources, saveSources } from './source/edit-sources.ts'

export interface UpdateOptions {
  /** Names of exports. */
  only?: readonly string[] | undefined
  dryRun?: boolean | undefined
}

export interface UpdateResult {
  made: (Change & { route: string })[]
  left: (Subject & { line?: number | undefined; reason: string })[]
  /** No test reached these, so nothing is known of them. */
  unreached: Subject[]
  files: EditedFile[]
}

/** A test that stops at one change may hide the next. Beyond this many runs, the API's responses are not settling. */
const MOST_RUNS = 5

/** Rewrites the fixtures to what the API now sends. After an error, their files are as they were. */
export async function updateFixtures(
  workspace: Workspace,
  sides: readonly Side[],
  { only, dryRun }: UpdateOptions,
  context: RunContext,
): Promise<UpdateResult> {
  const { root, fixtureSource } = workspace
  const apis = sides.filter(({ provides }) => provides)
  if (apis.length === 0)
    throw new TallystickError(
      'There is no API whose tests could run. Set "provider" in tallystick.config.ts.',
    )
  for (const api of apis) assertRunnable(api)
  let loaded: readonly LoadedFixture[] = await loadFixtures(fixtureSource, root)
  acceptFixtures(loaded)
  assertExported(only, loaded)
  const isChosen = (name: string): boolean => only?.includes(name) ?? true
  const result: UpdateResult = { made: [], left: [], unreached: [], files: [] }

  const chosenAfter = (earlier: readonly Change[]): LoadedFixture[] =>
    applyChanges(loaded, earlier).filter(({ exportName }) => isChosen(exportName))

  /** Returns the changes that cannot be made. */
  async function make(changes: readonly Change[]): Promise<UpdateResult['left']> {
    if (changes.length === 0) return []
    const { files, made, left, fixtures } = await editSources(changes, loaded, workspace)
    if (!dryRun) saveSources(root, files)
    const routes = new Map(loaded.map((each) => [idOf(each), showRoute(each.value as Fixture)]))
    for (const change of made)
      result.made.push({ ...change, route: routes.get(idOf(change)) || change.fixture })
    for (const file of files) {
      const earlier = result.files.find(({ path }) => path === file.path)
      if (earlier) earlier.after = file.after
      else result.files.push(file)
    }
    loaded = fixtures
    return left.map(({ change, file, line, reason }) => ({
      fixture: change.fixture,
      file,
      line,
      reason: `${change.description}. ${reason}`,
    }))
  }

  try {
    // The API rejects a request that lacks a new required key, so the tests have to load the new one.
    const { changes: first } = await changesFromSchemas(workspace, chosenAfter([]))
    const pending = dryRun ? first : []
    if (!dryRun) await make(first)
    for (let run = 1; ; run++) {
      const fixtures = loaded.map(({ value }) => value as Fixture)
      const gathered = await gatherReplies(apis, fixtures, context)
      const { changes, left, unreached } = planChanges(loaded, pending, gathered, isChosen)
      const last = await changesFromSchemas(workspace, chosenAfter([...pending, ...changes]))
      const madeBefore = result.made.length
      const unmade = await make([...pending, ...changes, ...last.changes])
      const isBlocked = gathered.failure !== undefined && unreached.length > 0
      if (isBlocked && result.made.length > madeBefore && !dryRun && run < MOST_RUNS) continue

      const reason = `No test reached it${isBlocked ? `, perhaps because a test failed in ${gathered.failure}` : ''}.`
      const isLeft = ({ error }: Subject): boolean => isBlocked || (only !== undefined && error === undefined)
      const missed = unreached.filter(isLeft).map((each) => ({ ...each, reason }))
      result.left = [...left, ...last.left, ...unmade, ...missed]
      result.unreached = unreached.filter((each) => !isLeft(each))
      return result
    }
  } catch (error) {
    const undone = result.files.map(({ path, before, after }) => ({ path, before: after, after: before }))
    if (!dryRun) saveSources(root, undone)
    throw error
  }
}
