import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import type { Commit } from '../commit.ts'
import type { Gates } from './gate.ts'

const BIN = join(import.meta.dirname, '../../../node_modules/tallystick/bin/tallystick.js')

/** What a command printed, if it exits 1. Wrong use or a crash is no verdict, and ends the run. */
async function tallystick({ dir }: Commit, ...args: string[]): Promise<string | undefined> {
  const child = spawn(process.execPath, [BIN, ...args, '--json'], { cwd: dir })
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  if (status === 0) return undefined
  if (status === 1 && stdout.startsWith('{')) return stdout
  throw new Error(`tallystick ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`)
}

const lines = (items: object[]): string | undefined =>
  items.length > 0 ? items.map((item) => JSON.stringify(item)).join('\n') : undefined

const checked = new Map<Commit, { code: string }[]>()

/** `check` runs the tests, and reports a red one as `failing`, so one run serves two gates. */
async function findingsOf(commit: Commit): Promise<{ code: string }[]> {
  const findings =
    checked.get(commit) ??
    JSON.parse((await tallystick(commit, 'check', '--strict')) ?? '{ "findings": [] }').findings
  checked.set(commit, findings)
  return findings
}

export const gates: Gates = {
  'the tests': async (commit) => lines((await findingsOf(commit)).filter(({ code }) => code === 'failing')),
  '`check --strict`': async (commit) => lines(await findingsOf(commit)),
  '`drift --strict`': async (commit, fixture) => {
    const printed = await tallystick(commit, 'drift', '--strict', ...(fixture ? ['--only', fixture] : []))
    if (printed === undefined) return undefined
    const { mutants, unstated = [] } = JSON.parse(printed)
    return lines([...mutants.filter(({ ok }: { ok: boolean }) => !ok), ...unstated])
  },
  '`diff`': (commit) => tallystick(commit, 'diff', 'HEAD'),
}
