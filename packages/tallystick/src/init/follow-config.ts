import { TallystickError } from '../contract/errors.ts'
import { displayPath } from '../files/display-path.ts'
import { openWorkspace } from '../workspace/open-workspace.ts'
import { findSides } from '../workspace/sides/find-sides.ts'
import { chooseSides, type NamedSides, type Sides } from './choose-sides.ts'
import type { Monorepo } from './find-monorepo.ts'

/** An existing config is never edited, so it decides, and a flag may only agree with it. */
export async function followConfig(
  monorepo: Monorepo,
  file: string,
  named: NamedSides,
  cwd: string,
): Promise<{ source: string; sides: Sides }> {
  const { root } = monorepo
  const workspace = await openWorkspace(root)
  const configured = findSides(workspace)
  const provider = configured.find(({ provides }) => provides)?.folder
  const consumers = configured.filter(({ consumes }) => consumes).map(({ folder }) => folder)
  const sides = chooseSides(monorepo, { provider, consumers }, root)

  const asked = chooseSides(monorepo, { provider: sides.provider.dir, consumers: [], ...named }, cwd)
  const stranger = asked.consumers.find(({ folder }) => !consumers.includes(folder))
  if (stranger || asked.provider.folder !== provider) {
    const [key, { folder }] = stranger ? ['consumers', stranger] : ['provider', asked.provider]
    throw new TallystickError(
      `init edits no file. Put ${folder} under "${key}" in ${file}, and run it again.`,
    )
  }
  return { source: displayPath(workspace.fixtureSource, root), sides }
}
