import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Files, makeFolder } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'

export const SIDES = [
  { name: 'api', provides: true, consumes: false },
  { name: 'web', provides: false, consumes: true },
]

export function mutant(path: string, more = {}) {
  const about = { fixture: 'user', file: 'user.fixture.ts' }
  return { ...about, kind: 'rename' as const, path, caughtBy: ['api', 'web'], ok: true, ...more }
}

export const hole = (path: string) => mutant(path, { caughtBy: ['api'], ok: false, holes: ['client-unused'] })

export const unstated = (path: string) => ({ fixture: 'user', file: 'user.fixture.ts', path, sides: ['web'] })

export function drift(mutants: ReturnType<typeof mutant>[], more = {}, value = {}) {
  const user = { route: 'GET /user', res: { id: 1, name: 'Ada' }, ...value }
  const fixtures = [{ fixture: 'user', file: 'user.fixture.ts', value: user }]
  return { version: 1 as const, sides: SIDES, fixtures, mutants, notes: [], ...more }
}

export const shard = (index: number, count: number, ...mutants: ReturnType<typeof mutant>[]) =>
  drift(mutants, { shard: { index, count } })

/** Runs `report` on these files. `page` is absent when none was written. */
export async function runReport(files: Files) {
  const dir = makeFolder(files)
  const result = await tallystick(dir, 'report', ...Object.keys(files), '--out', 'out/report.html')
  const out = join(dir, 'out/report.html')
  return { ...result, page: existsSync(out) ? readFileSync(out, 'utf8') : undefined }
}
