import { writeFiles } from '../../files/write-files.ts'
import { planInit } from '../../init/plan-init.ts'
import { formatInit } from '../print/format-init.ts'
import { paletteFor } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick init`. Resolves to the exit code. */
export async function init(
  { provider, consumer, dryRun = false }: Flags<'init'>,
  { cwd, stdout }: Terminal,
): Promise<number> {
  const plan = await planInit(cwd, { providers: provider, consumers: consumer })
  const missing = plan.files.filter(({ exists }) => !exists)
  if (!dryRun) writeFiles(plan.repository.root, missing)
  stdout.write(formatInit(plan, dryRun, paletteFor(stdout)))
  return 0
}
