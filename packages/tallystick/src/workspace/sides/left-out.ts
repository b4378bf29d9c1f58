import { groupBy } from '../../contract/group-by.ts'
import { plural } from '../../contract/wording.ts'
import { printScalar } from '../../formats/source/print-scalar.ts'
import { describeSuite, ownRunner } from './detect-runner.ts'
import type { Discovery } from './discover-sides.ts'
import { dependsOn, findSources, isTestFile, type Member, testScript } from './packages.ts'

/** One note for the packages that have tests and are no side, or none. `config` is the file that names the sides, if there is or will be one. */
export function describeLeftOut(discovery: Discovery, config: string | undefined): string[] {
  const { repository, sides } = discovery
  // The root's tests are those of the packages in it.
  const listed = ['.', ...sides.map(({ folder }) => folder)]
  const packages = repository.members
    .filter(({ folder }) => !listed.includes(folder))
    .filter((member) => testScript(member) !== undefined || findSources(member.dir).some(isTestFile))
  if (packages.length === 0) return []
  const reasons = [...groupBy(packages, (member) => whyLeftOut(member, discovery))].map(
    ([reason, same]) => `${reason}: ${same.map(({ folder }) => folder).join(', ')}`,
  )
  const heading = `Left out ${packages.length} ${plural(packages.length, 'package')} with tests.`
  return [[heading, ...reasons.sort(), ...remedy(packages, repository.root, config)].join('\n  ')]
}

function whyLeftOut({ isLibrary }: Member, { configFile, hasNamedClients }: Discovery): string {
  if (configFile) return 'Not in the config'
  if (hasNamedClients) return 'Named by no flag'
  return isLibrary ? 'Taken for a library' : 'Taken for neither an API nor a client'
}

function remedy(packages: readonly Member[], root: string, config: string | undefined): string[] {
  // A flag replaces the guess for its role.
  if (!config) return ['To add one, name every client with --consumer, or every API with --provider.']
  const entries = packages.flatMap((member) => {
    const isPlaywright = dependsOn(member, '@playwright/test') && !ownRunner(member.dir)
    const command = isPlaywright ? 'playwright test' : describeSuite(member, root, 'consumer', false).command
    return command ? [`  { dir: ${printScalar(member.folder)}, command: ${printScalar(command)} }`] : []
  })
  return [
    `To add one, put its folder in ${config}: under "consumers" if it calls the API, or "provider" if it is one.`,
    ...(entries.length > 0 ? ['With neither Vitest nor Jest, its entry is:', ...entries] : []),
  ]
}
