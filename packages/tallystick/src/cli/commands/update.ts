import { resolve } from 'node:path'
import { groupBy } from '../../contract/group-by.ts'
import { idOf } from '../../update/edit.ts'
import { type UpdateResult, updateFixtures } from '../../update/update-fixtures.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { findSides } from '../../workspace/sides/find-sides.ts'
import { findExport } from '../github.ts'
import { interruptible } from '../interruptible.ts'
import { formatUpdate } from '../print/format-update.ts'
import { paletteFor, sayTo } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick update`. Resolves to the exit code. */
export async function update(flags: Flags<'update'>, { cwd, stdout, stderr }: Terminal): Promise<number> {
  const say = sayTo(stderr)
  const workspace = await openWorkspace(cwd)
  const { root } = workspace
  const sides = findSides(workspace, say)
  const result = await interruptible((signal) =>
    updateFixtures(workspace, sides, flags, { root, signal, say }),
  )
  for (const each of result.left) each.line ??= findExport(resolve(root, each.file), each.fixture) ?? 1
  const text = flags.json
    ? JSON.stringify(toJson(result), undefined, 2)
    : formatUpdate(result, Boolean(flags.dryRun), paletteFor(stdout))
  stdout.write(`${text}\n`)
  return result.left.length > 0 ? 1 : 0
}

function toJson({ made, left, unreached }: UpdateResult): object {
  const all = made.flatMap(({ fixture, file, description, others = [] }) => [
    { fixture, file, description },
    ...others.map((other) => ({ ...other, description: `A bind follows ${fixture}: ${description}` })),
  ])
  const updated = [...groupBy(all, idOf).values()].map((same) => ({
    fixture: same[0].fixture,
    file: same[0].file,
    changes: same.map(({ description }) => description),
  }))
  return { version: 1, updated, left, unreached }
}
