import { plural } from '../../contract/wording.ts'
import { printScalar } from '../../formats/source/print-scalar.ts'
import { describeSuite, ownRunner } from './detect-runner.ts'
import type { Repository } from './find-repository.ts'
import { dependsOn, findSources, isTestFile, type Member, testScript } from './packages.ts'
import type { Side } from './side.ts'

/** A package that has tests and is no side. */
export interface LeftOut {
  folder: string
  reason: keyof typeof REASONS
  /** What it would need as a side, if its runner is neither Vitest nor Jest. */
  command: string | undefined
}

export function leftOut(
  { root, members }: Repository,
  sides: readonly Side[],
  why: (member: Member) => LeftOut['reason'],
): LeftOut[] {
  // The root's tests are those of the packages in it.
  const listed = ['.', ...sides.map(({ folder }) => folder)]
  return members
    .filter(({ folder }) => !listed.includes(folder))
    .filter((member) => testScript(member) !== undefined || findSources(member.dir).some(isTestFile))
    .map((member) => {
      const isPlaywright = dependsOn(member, '@playwright/test') && !ownRunner(member.dir)
      const command = isPlaywright ? 'playwright test' : describeSuite(member, root, false).command
      return { folder: member.folder, reason: why(member), command }
    })
}

const REASONS = {
  unlisted: 'Not in the config',
  unnamed: 'Named by no flag',
  library: 'Taken for a library',
  unrecognised: 'Taken for neither an API nor a client',
}

/** One note for all the packages, or none. `config` is the file that names the sides, if there is or will be one. */
export function describeLeftOut(packages: readonly LeftOut[], config: string | undefined): string[] {
  if (packages.length === 0) return []
  const groups = Object.entries(REASONS).flatMap(([reason, label]) => {
    const folders = packages.filter((each) => each.reason === reason).map(({ folder }) => folder)
    return folders.length > 0 ? [`${label}: ${folders.join(', ')}`] : []
  })
  const heading = `Left out ${packages.length} ${plural(packages.length, 'package')} with tests.`
  return [[heading, ...groups, ...remedy(packages, config)].join('\n  ')]
}

function remedy(packages: readonly LeftOut[], config: string | undefined): string[] {
  // A flag replaces the guess for its role.
  if (!config) return ['To add one, name every client with --consumer, or every API with --provider.']
  const entries = packages.flatMap(({ folder, command }) =>
    command ? [`  { dir: ${printScalar(folder)}, command: ${printScalar(command)} }`] : [],
  )
  return [
    `To add one, put its folder in ${config}: under "consumers" if it calls the API, or "provider" if it is one.`,
    ...(entries.length > 0 ? ['With neither Vitest nor Jest, its entry is:', ...entries] : []),
  ]
}
