import { expect } from 'vitest'
import type { SampleWorkspace } from './sample-workspace.ts'

export interface Mutant {
  fixture: string
  file: string
  kind: string
  path: string
  caughtBy: string[]
  caughtAs?: { side: string; role: string }[]
  ok: boolean
  holes?: string[]
}

export interface DriftResult {
  fixtures: { fixture: string; file: string; value: object }[]
  mutants: Mutant[]
  unstated?: object[]
  notes: string[]
}

/** Runs `drift --json` to a result. */
export async function runDrift(workspace: SampleWorkspace, ...args: string[]) {
  const { ended, stdout } = workspace.startDrift('--json', ...args)
  const { code, output } = await ended
  expect(stdout(), output).not.toBe('')
  const result: DriftResult = JSON.parse(stdout())
  expect(code, output).toBe(result.mutants.every(({ ok }) => ok) && !result.unstated?.length ? 0 : 1)
  return { ...result, verdicts: verdictsOf(result.mutants) }
}

/** Such as `{ 'user rename res.id': ['api'] }`, which makes for a readable difference. */
export function verdictsOf(mutants: Mutant[]) {
  return Object.fromEntries(
    mutants.map(({ fixture, kind, path, caughtBy }) => [`${fixture} ${kind} ${path}`, caughtBy]),
  )
}
