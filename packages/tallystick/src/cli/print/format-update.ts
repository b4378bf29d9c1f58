import { structuredPatch } from 'diff'
import { groupBy } from '../../contract/group-by.ts'
import { firstFew } from '../../contract/wording.ts'
import { count, nameOfResponse } from '../../diagnostics/diagnostic.ts'
import { editsByFixture } from '../../update/edit.ts'
import type { EditedFile } from '../../update/source/edit-sources.ts'
import type { UpdateResult } from '../../update/update-fixtures.ts'
import { formatSections, indent, oneLine, type Palette, printable } from './layout.ts'

const MOST_NAMES = 5

/** The diff of each file, each cause once, what was left, and what to do next. */
export function formatUpdate(result: UpdateResult, isDryRun: boolean, palette: Palette): string {
  const { made, left, unreached, files } = result
  const { bold, dim, green, red, yellow } = palette
  const causes = [...groupBy(made, ({ cause, description }) => cause ?? description)].map(([cause, same]) => {
    const routes = new Set(same.map(({ route }) => route))
    const where = routes.size > 1 ? count(routes.size, 'route') : same[0].route
    return `${green('✓')} ${oneLine(`${same.length > 1 ? cause : same[0].description}, on ${where}`)}`
  })
  const reasons = [...groupBy(left, ({ reason }) => reason)].map(([reason, same]) => [
    `${red('✗')} ${bold(listOf(same.map(nameOfResponse)))} ${dim(oneLine(`${same[0].file}:${same[0].line}`))}`,
    ...indent(printable(reason).split('\n')),
  ])
  const unknown = `${yellow('!')} Not checked, since no test reached ${unreached.length > 1 ? 'them' : 'it'}: ${listOf(unreached.map(nameOfResponse))}`
  return formatSections([
    ...files.map((file) => formatFile(file, palette)),
    causes,
    ...reasons,
    unreached.length > 0 ? [unknown] : [],
    [bold((left.length > 0 ? red : green)(verdictOf(result, isDryRun)))],
  ])
}

function formatFile({ path, before, after }: EditedFile, { bold, dim, green, red }: Palette): string[] {
  const { hunks } = structuredPatch(path, path, before, after, '', '', { context: 0, stripTrailingCr: true })
  const lines = hunks.flatMap(({ newStart, lines }) => [
    dim(`@@ line ${newStart}`),
    ...lines
      .filter((line) => !line.startsWith('\\'))
      .map((line) => (line.startsWith('+') ? green : red)(printable(line))),
  ])
  return [bold(oneLine(path)), ...lines]
}

function listOf(names: readonly string[]): string {
  return oneLine(firstFew([...new Set(names)], MOST_NAMES).join(', '))
}

function verdictOf({ made, left, unreached, files }: UpdateResult, isDryRun: boolean): string {
  const fixturesIn = (list: readonly { fixture: string }[]): string =>
    count(new Set(list.map(({ fixture }) => fixture)).size, 'fixture')
  const toDo = left.length > 0 ? ` Left for you: ${fixturesIn(left)}.` : ''
  if (made.length === 0)
    return left.length + unreached.length > 0 ? `Nothing was updated.${toDo}` : 'The fixtures are up to date.'
  const what = `${fixturesIn(made.flatMap(editsByFixture))} in ${count(files.length, 'file')}`
  return isDryRun
    ? `Would update ${what}. Nothing was written.${toDo}`
    : `Updated ${what}.${toDo} Run tallystick check to see what the client must change.`
}
