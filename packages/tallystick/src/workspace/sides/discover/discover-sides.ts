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
import { type LeftOut, leftOut } from './left-out.ts'

export interface Discovery {
  repository: Repository
  /** The config that decided the sides, where there is one. */
  configured?: { file: string; workspace: Workspace }
  /** The providers, then the consumers. One role may have no side. */
  sides: Side[]
  /** The other packages that have tests. */
  others: LeftOut[]
}

/**
 * The sides of the repository around `cwd`: its config's, or else those named, or else those that their packages give
 * away. It writes nothing, and runs nothing but the config.
 *
 * @example
 * const { repository, sides, others } = await discoverSides(cwd, { providers: ['server'] })
 */
export async function discoverSides(cwd: string, named: NamedSides = {}): Promise<Discovery> {
  const repository = findRepository(cwd)
  const { root } = repository
  const file = CONFIG_FILES.find((name) => existsSync(join(root, name)))
  if (file) {
    const workspace = await openWorkspace(root)
    const sides = followConfig(repository, workspace, file, named, cwd)
    const others = leftOut(repository, sides, () => 'unlisted')
    return { repository, configured: { file, workspace }, sides, others }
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
  const others = leftOut(repository, sides, ({ isLibrary }) => {
    if (named.consumers) return 'unnamed'
    return isLibrary ? 'library' : 'unrecognised'
  })
  return { repository, sides, others }
}
