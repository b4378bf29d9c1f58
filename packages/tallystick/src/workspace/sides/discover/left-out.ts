import { printScalar } from '../../../formats/source/print-scalar.ts'
import { detectRunner } from '../detect-runner.ts'
import type { Side } from '../side.ts'
import { describeSuite } from './describe-suite.ts'
import type { Repository } from './find-repository.ts'
import { findSources, isTestFile } from './find-sources.ts'
import { dependsOn, type Member, testScript } from './read-member.ts'

/** A line for each package that has tests and is no side. */
export function leftOut(
  { root, members }: Repository,
  sides: readonly Side[],
  why: (member: Member) => string,
): string[] {
  return (
    members
      // The root's tests are those of the packages in it.
      .filter(({ folder }) => folder !== '.' && !sides.some((side) => side.folder === folder))
      .filter((member) => testScript(member) !== undefined || findSources(member.dir).some(isTestFile))
      .map((member) => {
        const isPlaywright = dependsOn(member, '@playwright/test') && !detectRunner(member.dir, member.dir)
        const command = isPlaywright ? 'playwright test' : describeSuite(member, root, false).command
        const dir = printScalar(member.folder)
        const entry = command ? `{ dir: ${dir}, command: ${printScalar(command)} }` : dir
        return `${member.folder} has tests and is left out, since ${why(member)}. If it calls the API, put ${entry} under "consumers" in the config; if it is one, under "provider".`
      })
  )
}
