import { resolve } from 'node:path'
import { measureDrift } from '../../drift/measure-drift.ts'
import { selectFixtures } from '../../drift/select-fixtures.ts'
import { renderReport } from '../../report/render-report.ts'
import { loadFixtures } from '../../workspace/load-fixtures.ts'
import { loadFixturesAt } from '../../workspace/load-fixtures-at.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { assertWritable, writeText } from '../../workspace/write-text.ts'
import { formatDrift } from '../format-drift.ts'
import { interruptible } from '../interruptible.ts'
import { paletteFor } from '../palette.ts'
import { parseShard } from '../parse-shard.ts'
import { showProgress } from '../show-progress.ts'
import type { Terminal } from '../terminal.ts'

export interface DriftFlags {
  json?: boolean
  html?: string
  fixtures?: string
  isolate?: boolean
  only?: string[]
  since?: string
  shard?: string
}

/** `tallystick drift`. Resolves to the exit code. */
export async function drift(flags: DriftFlags, { cwd, stdout, stderr }: Terminal): Promise<number> {
  const { only, since, isolate = false } = flags
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard)
  const page = flags.html === undefined ? undefined : resolve(cwd, flags.html)
  if (page) assertWritable(page)
  const workspace = await openWorkspace(cwd, flags.fixtures)
  const fixtures = await loadFixtures(workspace.fixtureSource, workspace.root)
  const progress = showProgress(stderr)
  const result = await interruptible(async (signal) => {
    const earlier = since === undefined ? [] : await loadFixturesAt(since, workspace)
    const selected = selectFixtures(fixtures, { only, earlier })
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
  if (page) {
    writeText(page, renderReport({ drift: result }))
    progress.say(`Wrote ${flags.html}.`)
  }
  return result.mutants.every(({ ok }) => ok) ? 0 : 1
}
