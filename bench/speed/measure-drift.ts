import { execFileSync } from 'node:child_process'
import { REPOSITORY, TALLYSTICK_BIN } from './repository.ts'
import type { Row } from './row.ts'

interface DriftJson {
  mutants: unknown[]
  seconds: { total: number; suites: number }
}

/** One run, which times the fresh suites too. Mutants bear all the rest: starting workers, and control runs. */
export function measureDrift(only: readonly string[]): Row[] {
  const args = [TALLYSTICK_BIN, 'drift', '--json', ...only.flatMap((fixture) => ['--only', fixture])]
  const output = execFileSync(process.execPath, args, {
    cwd: REPOSITORY,
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const { mutants, seconds }: DriftJson = JSON.parse(output)
  return [
    {
      work: `\`drift\`, each of ${mutants.length} mutants`,
      against: 'both suites run afresh',
      unit: 'ms',
      ours: ((seconds.total - seconds.suites) * 1000) / mutants.length,
      theirs: seconds.suites * 1000,
      limit: 1 / 20,
    },
  ]
}
