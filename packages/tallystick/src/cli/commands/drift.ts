import { measureDrift } from '../../drift/measure-drift.ts'
import { selectFixtures } from '../../drift/select-fixtures.ts'
import { loadFixtures } from '../../workspace/load-fixtures.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { formatDrift } from '../format-drift.ts'
import { interruptible } from '../interruptible.ts'
import { paletteFor } from '../palette.ts'
import { parseShard } from '../parse-shard.ts'
import { showProgress } from '../show-progress.ts'
import type { Terminal } from '../terminal.ts'

export interface DriftFlags {
  json?: boolean
  fixtures?: string
  isolate?: boolean
  only?: string[]
  shard?: string
}

/** `tallystick drift`. Resolves to the exit code. */
export async function drift(flags: DriftFlags, { cwd, stdout, stderr }: Terminal): Promise<number> {
  const { only, isolate = false } = flags
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard)
  const workspace = await openWorkspace(cwd, flags.fixtures)
  const fixtures = await loadFixtures(workspace.fixtureSource, workspace.root)
  const progress = showProgress(stderr)
  const result = await interruptible(async (signal) => {
    const selected = selectFixtures(fixtures, { only })
    return measureDrift({ workspace, fixtures, selected, shard, isolate, progress, signal }).finally(
      progress.end,
    )
  })

  if (flags.json && result.mutants.length === 0)
    progress.say('No mutants were selected, so no tests were run.')
  const kept = flags.fixtures === undefined ? [] : ['--fixtures', flags.fixtures]
  stdout.write(
    `${flags.json ? JSON.stringify(result, undefined, 2) : formatDrift(result, paletteFor(stdout), kept)}\n`,
  )
  return result.mutants.every(({ ok }) => ok) ? 0 : 1
}
