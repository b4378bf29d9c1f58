import type { Deed } from '../../runners/probe/plan.ts'
import type { FileRun } from '../../runners/session.ts'
import type { Role } from '../../workspace/sides/side.ts'
import type { Baseline } from './baseline.ts'

/** The tests of a side whose failures speak for one role, about one fixture. */
export interface Audience {
  /** The ids of the other tests, and of files that have no test of this role. */
  unheard: ReadonlySet<string>
  /** Those among them that speak for no role, since they neither verified nor were served the fixture, or did both. */
  undecided: ReadonlySet<string>
  hears(failureId: string): boolean
  /** The tests and files for which the toolkit carried this one of the fixture's messages, or any: in the baseline, or in `runs`. */
  carriers(message?: string, runs?: readonly FileRun[]): ReadonlySet<string>
}

/** A test that verified the fixture speaks for the API, and one that was served it for a client. */
export function audienceOf({ side, files }: Baseline, role: Role, identity: string): Audience {
  // On a side with one role, a test needs no toolkit to have it.
  const presumed = side.provides && side.consumes ? undefined : role

  const deedsOf = (id: string, file: FileRun): Deed[] =>
    file.deeds[id]?.filter((deed) => deed.identity === identity) ?? []

  function roleOf(test: string, file: FileRun): Role | undefined {
    const deeds = [test, file.id].map((id) => deedsOf(id, file)).find(({ length }) => length > 0)
    const [only, other] = new Set(deeds?.map((deed) => deed.role))
    return only && !other ? only : presumed
  }

  const unheard = new Set<string>()
  const undecided = new Set<string>()
  /** Files in which both roles are played, so that a failure outside a test is neither's. */
  const mixed = new Set<string>()
  for (const file of files) {
    const roles = file.passed.map((test) => roleOf(test, file))
    for (const [index, test] of file.passed.entries()) {
      if (roles[index] !== role) unheard.add(test)
      if (roles[index] === undefined) undecided.add(test)
    }
    if (!roles.includes(role) && (roles.length > 0 || presumed === undefined)) unheard.add(file.id)
    else if (roles.some((each) => each !== role && each !== undefined)) mixed.add(file.id)
    if (roles.every((each) => each === undefined) && presumed === undefined) undecided.add(file.id)
  }

  function hears(id: string): boolean {
    const home = files.find((file) => isWithin(id, file.id))
    if (home === undefined) return mixed.size === 0
    if (home.passed.includes(id)) return !unheard.has(id)
    return !unheard.has(home.id) && !mixed.has(home.id)
  }

  function carriers(message?: string, runs: readonly FileRun[] = files): Set<string> {
    const isWanted = (deed: Deed): boolean => deed.role === role && deed.message === (message ?? deed.message)
    return new Set(
      runs.flatMap((file) => Object.keys(file.deeds).filter((id) => deedsOf(id, file).some(isWanted))),
    )
  }

  return { unheard, undecided, hears, carriers }
}

/** Whether an id is a file's own, or that of a test or a suite in it. */
export function isWithin(id: string, file: string): boolean {
  return id === file || id.startsWith(`${file}_`)
}
