import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { groupBy } from '../../contract/group-by.ts'
import { assertWritable, writeText } from '../../files/write-files.ts'
import { toOpenApi, toPact } from '../../formats/export-document.ts'
import type { Remark } from '../../formats/import-result.ts'
import { acceptFixtures, loadFixtures } from '../../workspace/fixtures/load-fixtures.ts'
import { openWorkspace, type Workspace } from '../../workspace/open-workspace.ts'
import { findSides } from '../../workspace/sides/find-sides.ts'
import { type Role, rolesOf } from '../../workspace/sides/side.ts'
import { oneLine, paletteFor, printable } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick export`. Resolves to the exit code. */
export async function exportFixtures(
  flags: Flags<'export'>,
  { cwd, stdout, stderr }: Terminal,
  format: 'pact' | 'openapi',
): Promise<number> {
  const { out, force } = flags
  if (out !== undefined) assertWritable(resolve(cwd, out))
  if (out !== undefined && !force && statSync(resolve(cwd, out), { throwIfNoEntry: false })?.isFile()) {
    throw new TallystickError(`${out} exists. Pass --force to overwrite it, or choose another --out.`)
  }
  const workspace = await openWorkspace(cwd, flags.fixtures)
  const accepted = acceptFixtures(await loadFixtures(workspace.fixtureSource, workspace.root))
  const fixtures = accepted.map(({ value }) => value)

  const losses: Remark[] = []
  const onLoss = (loss: Remark): void => void losses.push(loss)
  const document =
    format === 'pact'
      ? toPact(fixtures, { ...nameSides(workspace, flags), onLoss })
      : toOpenApi(fixtures, { onLoss })
  const text =
    format === 'openapi' && /\.ya?ml$/i.test(out ?? '')
      ? (await import('yaml')).stringify(document, { aliasDuplicateObjects: false, compat: 'yaml-1.1' })
      : `${JSON.stringify(document, undefined, 2)}\n`

  if (out === undefined) stdout.write(text)
  else writeText(resolve(cwd, out), text)
  stderr.write(formatRemarks(paletteFor(stderr).yellow('Not carried over'), losses))
  if (out !== undefined) stderr.write(`Wrote ${printable(out)}\n`)
  return 0
}

function nameSides(workspace: Workspace, flags: Flags<'export'>): { consumer: string; provider: string } {
  const sides = findSides(workspace)
  const nameOf = (role: Role): string => {
    const [only, another] = sides.filter((side) => rolesOf(side).includes(role))
    return flags[role] ?? (only && !another ? only.name : role)
  }
  return { consumer: nameOf('consumer'), provider: nameOf('provider') }
}

/** Remarks under a heading, with each item named once. Nothing when there are none. */
function formatRemarks(heading: string, remarks: readonly Remark[]): string {
  if (remarks.length === 0) return ''
  const lines = [...groupBy(remarks, ({ item }) => item)].flatMap(([item, same]) => [
    `  ${oneLine(item)}`,
    ...new Set(same.map(({ reason }) => `    - ${oneLine(reason)}`)),
  ])
  return `${heading}\n${lines.join('\n')}\n\n`
}
