import { detectRunner } from '../detect-runner.ts'
import type { Side } from '../side.ts'
import { describeSuite } from './describe-suite.ts'
import type { Repository } from './find-repository.ts'
import { findSources, isTestFile } from './find-sources.ts'
import { dependsOn, type Member, testScript } from './read-member.ts'

/** A package that has tests and is no side. */
export interface LeftOut {
  folder: string
  reason: 'unlisted' | 'unnamed' | 'library' | 'unrecognised'
  /** What it would need as a side, if its runner is neither Vitest nor Jest. */
  command: string | undefined
}

export function leftOut(
  { root, members }: Repository,
  sides: readonly Side[],
  why: (member: Member) => LeftOut['reason'],
): LeftOut[] {
  return (
    members
      // The root's tests are those of the packages in it.
      .filter(({ folder }) => folder !== '.' && !sides.some((side) => side.folder === folder))
      .filter((member) => testScript(member) !== undefined || findSources(member.dir).some(isTestFile))
      .map((member) => {
        const isPlaywright = dependsOn(member, '@playwright/test') && !detectRunner(member.dir, member.dir)
        const command = isPlaywright ? 'playwright test' : describeSuite(member, root, false).command
        return { folder: member.folder, reason: why(member), command }
      })
  )
}
