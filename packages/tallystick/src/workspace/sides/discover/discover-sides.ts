import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { SideConfig } from '../../config/config.ts'
import { CONFIG_FILES, openWorkspace, type Workspace } from '../../open-workspace.ts'
import { findSides } from '../find-sides.ts'
import type { Side } from '../side.ts'
import { chooseSides, type NamedSides } from './choose-sides.ts'
import { describeSuite } from './describe-suite.ts'
import { findRepository, type Repository } from './find-repository.ts'
import { followConfig } from './follow-config.ts'
import { leftOut } from './left-out.ts'

export interface Discovery {
  repository: Repository
  /** The config that decided the sides, where there is one. */
  configured?: { file: string; workspace: Workspace }
  /** The providers, then the consumers. One role may have no side. */
  sides: Side[]
  /** For each other package that has tests, why it is no side and how to make it one. */
  notes: string[]
}

/**
 * The sides of the repository around `cwd`: its config's, or else those named, or else those that their packages give
 * away. It writes nothing, and runs nothing but the config.
 *
 * @example
 * const { repository, sides, notes } = await discoverSides(cwd, { providers: ['server'] })
 */
export async function discoverSides(cwd: string, named: NamedSides = {}): Promise<Discovery> {
  const repository = findRepository(cwd)
  const { root } = repository
  const file = CONFIG_FILES.find((name) => existsSync(join(root, name)))
  if (file) {
    const workspace = await openWorkspace(root)
    const sides = followConfig(repository, workspace, file, named, cwd)
    const notes = leftOut(repository, sides, () => `${file} does not list it`)
    return { repository, configured: { file, workspace }, sides, notes }
  }
  const { providers, consumers } = chooseSides(repository, named, cwd)
  const provider = providers.map((member) => describeSuite(member, root, true))
  // A package in both roles is one suite.
  const sameSuite = (folder: string): SideConfig | undefined => provider.find(({ dir }) => dir === folder)
  const config = {
    provider,
    consumers: consumers.map((member) => sameSuite(member.folder) ?? describeSuite(member, root, false)),
  }
  const sides = findSides({ root, config, fixtureSource: root })
  const notes = leftOut(repository, sides, ({ isLibrary }) => {
    if (named.consumers) return 'no flag names it'
    return isLibrary ? 'it looks like a library' : 'it looks like neither the API nor an app that calls it'
  })
  return { repository, sides, notes }
}
