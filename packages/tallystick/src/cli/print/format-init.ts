import { managerOf } from '../../init/install-steps.ts'
import { nextSteps } from '../../init/next-steps.ts'
import type { Plan } from '../../init/plan-init.ts'
import { type Palette, printable } from './layout.ts'

/** The sides, each file and what became of it, then the next steps. A dry run gives the files' text instead. */
export function formatInit(plan: Plan, isDryRun: boolean, { bold, cyan, dim, green }: Palette): string {
  const { repository, suites, files, notes } = plan
  const foldersOf = (role: 'provides' | 'consumes'): string =>
    printable(suites.flatMap(({ side }) => (side[role] ? [side.folder] : [])).join(', ') || 'none')
  const sides = [
    `${bold('Workspace')}  ${printable(repository.root)} (${managerOf(repository).name})`,
    `${bold('API')}        ${foldersOf('provides')}`,
    `${bold('Clients')}    ${foldersOf('consumes')}`,
  ]
  const listed = files.map(({ path, text, exists }) => {
    if (exists) return dim(`  kept     ${printable(path)}`)
    if (!isDryRun) return `  ${green('created')}  ${printable(path)}`
    return `  ${green('create')}   ${printable(path)}\n\n${printable(text).replace(/^(?=.)/gm, '      ')}`
  })
  const steps = nextSteps(plan).flatMap(({ text, command }, index) => [
    `  ${index + 1}. ${printable(text)}`,
    ...(command ? [`       ${cyan(command)}`] : []),
  ])
  const sections = [
    sides,
    listed,
    notes.map((note) => `${bold('Note')}  ${printable(note).replaceAll('\n', '\n    ')}`),
    files.every(({ exists }) => exists) ? ['Nothing to add.'] : [],
    isDryRun ? ['Dry run: nothing was written.'] : [bold("Next, at the workspace's root:"), ...steps],
  ]
  const paragraphs = sections.filter(({ length }) => length > 0).map((lines) => lines.join('\n').trimEnd())
  return `${paragraphs.join('\n\n')}\n`
}
