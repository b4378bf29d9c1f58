import { resolve } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { isFailure } from '../../diagnostics/diagnostic.ts'
import { openCache } from '../../drift/cache/open-cache.ts'
import { diagnosticsOfDrift, triageDrift } from '../../drift/diagnose.ts'
import { measureDrift } from '../../drift/measure-drift.ts'
import { selectFixtures } from '../../drift/select-fixtures.ts'
import { assertWritable, writeText } from '../../files/write-files.ts'
import { renderReport } from '../../report/render-report.ts'
import { openBaseline } from '../../workspace/baseline.ts'
import { loadFixtures } from '../../workspace/fixtures/load-fixtures.ts'
import { loadFixturesAt } from '../../workspace/fixtures/load-fixtures-at.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { findSides } from '../../workspace/sides/find-sides.ts'
import { interruptible } from '../interruptible.ts'
import { formatDrift } from '../print/format-drift.ts'
import { paletteFor } from '../print/layout.ts'
import { showProgress } from '../print/show-progress.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick drift`. Resolves to the exit code. */
export async function drift(
  flags: Flags<'drift'>,
  { cwd, stdout, stderr, annotate }: Terminal,
): Promise<number> {
  const { only, since, isolate = false } = flags
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard)
  const page = flags.html === undefined ? undefined : resolve(cwd, flags.html)
  if (page) assertWritable(page)
  const workspace = await openWorkspace(cwd, flags.fixtures)
  const fixtures = await loadFixtures(workspace.fixtureSource, workspace.root)
  const progress = showProgress(stderr)
  const baseline = openBaseline(workspace, 'drift', flags.updateBaseline, progress.say)
  const measured = await interruptible(async (signal) => {
    const earlier = since === undefined ? [] : await loadFixturesAt(since, workspace)
    const selected = selectFixtures(fixtures, { only, earlier })
    const isStrict = Boolean(flags.strict || workspace.config.strict)
    const cache = flags.incremental
      ? await openCache({ workspace, fixtures, isolate, output: page, say: progress.say })
      : undefined
    return measureDrift({
      workspace,
      fixtures,
      selected,
      shard,
      isolate,
      isStrict,
      cache,
      progress,
      signal,
    }).finally(progress.end)
  })
  const result = triageDrift(measured, workspace.config.ignore ?? [], baseline, {
    hasEveryFixture: only === undefined && since === undefined,
    sides: findSides(workspace).map(({ name }) => name),
  })

  if (flags.json && result.mutants.length === 0)
    progress.say('No mutants were selected, so no tests were run.')
  const kept = [
    ...(flags.strict ? ['--strict'] : []),
    ...(flags.fixtures === undefined ? [] : ['--fixtures', flags.fixtures]),
  ]
  stdout.write(
    `${flags.json ? JSON.stringify(result, undefined, 2) : formatDrift(result, paletteFor(stdout), kept)}\n`,
  )
  const diagnostics = diagnosticsOfDrift(result)
  annotate?.('drift', workspace.root, diagnostics)
  if (page) {
    writeText(page, renderReport({ drift: result }))
    progress.say(`Wrote ${flags.html}.`)
  }
  return diagnostics.some(isFailure) ? 1 : 0
}

/** Reads `2/4`. */
function parseShard(text: string): { index: number; count: number } {
  const [index, count] = /^([1-9]\d{0,8})\/([1-9]\d{0,8})$/.exec(text)?.slice(1).map(Number) ?? []
  if (index !== undefined && count !== undefined && index <= count) return { index, count }
  throw new TallystickError(
    `--shard must be i/n with i from 1 to n, such as 2/4, but is ${JSON.stringify(text)}.`,
  )
}
