import type { CarriedMessage } from '../../runners/probe/plan.ts'
import type { FileRun } from '../../runners/session.ts'
import type { Role } from '../../workspace/sides/side.ts'
import type { DryRun } from './dry-run.ts'

/** Which of a side's tests count for one role, for one fixture. */
export interface RoleTests {
  /** The ids of the tests that do not, and of the files that have no test of this role. */
  excluded: ReadonlySet<string>
  /** Those among them that count for no role, since they neither verified nor were served the fixture, or did both. */
  withoutRole: ReadonlySet<string>
  counts(failureId: string): boolean
  /** The tests and files for which the toolkit sent or served this message of the fixture, or any of its messages: in the dry run, or in `runs`. */
  carrying(message?: string, runs?: readonly FileRun[]): ReadonlySet<string>
}

/** A test that verified the fixture counts for the API, and one that was served it for a client. */
export function findRoleTests({ side, files }: DryRun, role: Role, identity: string): RoleTests {
  // On a side with one role, a test needs no toolkit to have it.
  const presumed = side.provides && side.consumes ? undefined : role

  const carriedIn = (id: string, file: FileRun): CarriedMessage[] =>
    file.carried[id]?.filter((entry) => entry.identity === identity) ?? []

  function roleOf(test: string, file: FileRun): Role | undefined {
    const carried = [test, file.id].map((id) => carriedIn(id, file)).find(({ length }) => length > 0)
    const [only, other] = new Set(carried?.map((entry) => entry.role))
    return only && !other ? only : presumed
  }

  const excluded = new Set<string>()
  const withoutRole = new Set<string>()
  /** Files that have tests of both roles, so that a failure outside a test counts for neither. */
  const mixed = new Set<string>()
  for (const file of files) {
    const roles = file.passed.map((test) => roleOf(test, file))
    for (const [index, test] of file.passed.entries()) {
      if (roles[index] !== role) excluded.add(test)
      if (roles[index] === undefined) withoutRole.add(test)
    }
    if (!roles.includes(role) && (roles.length > 0 || presumed === undefined)) excluded.add(file.id)
    else if (roles.some((each) => each !== role && each !== undefined)) mixed.add(file.id)
    if (roles.every((each) => each === undefined) && presumed === undefined) withoutRole.add(file.id)
  }

  function counts(id: string): boolean {
    const file = files.find((each) => isWithin(id, each.id))
    if (file === undefined) return mixed.size === 0
    if (file.passed.includes(id)) return !excluded.has(id)
    return !excluded.has(file.id) && !mixed.has(file.id)
  }

  function carrying(message?: string, runs: readonly FileRun[] = files): Set<string> {
    const isWanted = (entry: CarriedMessage): boolean =>
      entry.role === role && entry.message === (message ?? entry.message)
    return new Set(
      runs.flatMap((file) => Object.keys(file.carried).filter((id) => carriedIn(id, file).some(isWanted))),
    )
  }

  return { excluded, withoutRole, counts, carrying }
}

/** Whether an id is a file's own, or that of a test or a suite in it. */
export function isWithin(id: string, file: string): boolean {
  return id === file || id.startsWith(`${file}_`)
}
