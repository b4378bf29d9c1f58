import { resolve } from 'node:path'
import { isFailure } from '../../diagnostics/diagnostic.ts'
import { diagnosticsOfDiff, diffContracts } from '../../diff/diff-contracts.ts'
import { realPath } from '../../files/paths.ts'
import { acceptFixtures, loadFixtures } from '../../workspace/fixtures/load-fixtures.ts'
import { loadShippedFixtures } from '../../workspace/fixtures/load-fixtures-at.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { formatDiff, formatDiffMarkdown } from '../print/format-diff.ts'
import { paletteFor } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick diff`. Resolves to the exit code. */
export async function diff(
  flags: Flags<'diff'>,
  { cwd, stdout, annotate }: Terminal,
  ref: string,
): Promise<number> {
  const workspace = await openWorkspace(cwd, flags.fixtures)
  const today = acceptFixtures(await loadFixtures(workspace.fixtureSource, workspace.root))
  const given = flags.oldFixtures ?? flags.fixtures
  const path = given === undefined ? undefined : resolve(realPath(cwd), given)
  const shipped = await loadShippedFixtures(ref, workspace, { path, flag: '--old-fixtures' })

  const changes = diffContracts(shipped, today, workspace.config.ignore)
  const entries = changes.map(({ route, operation, cause, headline, ...change }) => change)
  if (flags.json) stdout.write(`${JSON.stringify({ version: 1, ref, changes: entries }, undefined, 2)}\n`)
  else if (flags.markdown) stdout.write(`${formatDiffMarkdown(changes, ref)}\n`)
  else stdout.write(`${formatDiff(changes, ref, paletteFor(stdout))}\n`)
  const diagnostics = diagnosticsOfDiff(changes)
  annotate?.('diff', workspace.root, diagnostics)
  return diagnostics.some(isFailure) ? 1 : 0
}
