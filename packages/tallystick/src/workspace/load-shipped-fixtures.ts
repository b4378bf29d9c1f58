import { existsSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { InvalidFixtureError, TallystickError } from '../contract/errors.ts'
import { type AcceptedFixture, acceptFixtures } from './accept-fixtures.ts'
import { displayPath } from './display-path.ts'
import { loadFixturesAt } from './load-fixtures-at.ts'
import { CONFIG_FILES, DEFAULT_FIXTURES, openWorkspace, type Workspace } from './open-workspace.ts'

/**
 * The valid fixtures of another commit, from where its own config put them, or from `path`. Finding none is an
 * error, since a gate that compares with nothing lets everything pass. `flag` is how a user gives `path`.
 */
export async function loadShippedFixtures(
  ref: string,
  workspace: Workspace,
  { path, flag }: { path: string | undefined; flag: string },
): Promise<AcceptedFixture[]> {
  const advice = `say where that commit kept its fixtures with ${flag} <path>.`
  let sought = ''
  const loaded = await loadFixturesAt(ref, workspace, async (oldRoot) => {
    const source =
      path === undefined
        ? await configuredIn(oldRoot, workspace, advice)
        : resolve(oldRoot, relative(workspace.root, path))
    sought = displayPath(source, oldRoot)
    return source
  })
  if (loaded.length === 0) {
    throw new TallystickError(
      `No fixtures found in ${sought} at \`${ref}\`. Give a later ref or, if they have moved since, ${advice}`,
    )
  }
  try {
    return acceptFixtures(loaded, ref)
  } catch (error) {
    if (!(error instanceof InvalidFixtureError)) throw error
    throw new TallystickError(`${error.message}\nGive a ref at which the fixtures are valid.`)
  }
}

async function configuredIn(
  oldRoot: string,
  { root, fixtureSource }: Workspace,
  advice: string,
): Promise<string> {
  if (!CONFIG_FILES.some((name) => existsSync(join(oldRoot, name)))) {
    const usual = join(oldRoot, DEFAULT_FIXTURES)
    return existsSync(usual) ? usual : resolve(oldRoot, relative(root, fixtureSource))
  }
  try {
    return (await openWorkspace(oldRoot)).fixtureSource
  } catch (error) {
    if (!(error instanceof TallystickError)) throw error
    throw new TallystickError(`${error.message}\nTo do without that config, ${advice}`)
  }
}
