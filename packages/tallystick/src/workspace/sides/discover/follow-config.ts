import { existsSync } from 'node:fs'
import { TallystickError } from '../../../contract/errors.ts'
import type { Workspace } from '../../open-workspace.ts'
import { findSides } from '../find-sides.ts'
import { assertRunnable, type Side } from '../side.ts'
import { findMember, type NamedSides } from './choose-sides.ts'
import type { Repository } from './find-repository.ts'

/** An existing config is never edited, so it decides, and a flag may only agree with it. */
export function followConfig(
  repository: Repository,
  workspace: Workspace,
  file: string,
  named: NamedSides,
  cwd: string,
): Side[] {
  // A client whose API lives elsewhere names none, and has no `apps/api` either.
  const sides = findSides(workspace).filter(
    ({ provides, dir }) => !provides || workspace.config.provider !== undefined || existsSync(dir),
  )
  for (const side of sides) assertRunnable(side)

  for (const [key, role, names = []] of [
    ['provider', 'provides', named.providers],
    ['consumers', 'consumes', named.consumers],
  ] as const) {
    for (const { folder } of names.map((name) => findMember(repository, name, cwd))) {
      if (sides.some((side) => side[role] && side.folder === folder)) continue
      throw new TallystickError(
        `The config decides the sides, and is never edited. Put ${folder} under "${key}" in ${file}, and run this again.`,
      )
    }
  }
  return sides
}
