import { statSync } from 'node:fs'
import { TallystickError } from '../../contract/errors.ts'

/** A folder with a test suite. A full-stack app is one side in both roles. */
export interface Side {
  name: string
  dir: string
  /** `dir` relative to the root, with forward slashes. */
  folder: string
  runner: 'vitest' | 'jest' | 'command'
  /** For the runner's command line. */
  args: readonly string[]
  /** A shell command, when that is the runner. */
  command?: string
  /** The folders of other sides that lie inside this one. Their tests are not this side's. */
  nested: readonly string[]
  provides: boolean
  consumes: boolean
  /** The roles in which its traffic is recorded, and compared with the fixtures. Absent if there is none. */
  observed?: readonly Role[]
  /** It is a file that describes an API, and has no tests to run. */
  isDocument?: true
}

export type Role = 'provider' | 'consumer'

/** Saved results describe a side by these fields too. */
type SideRoles = Pick<Side, 'name' | 'provides' | 'consumes'>

export function rolesOf({ provides, consumes }: Omit<SideRoles, 'name'>): Role[] {
  return [...(provides ? (['provider'] as const) : []), ...(consumes ? (['consumer'] as const) : [])]
}

/** A table's columns: the providers, then the consumers. A side with both roles has two. */
export function columnsOf<S extends SideRoles>(
  sides: readonly S[],
): { side: S; role: Role; title: string }[] {
  return (['provider', 'consumer'] as const).flatMap((role) =>
    sides
      .filter((side) => rolesOf(side).includes(role))
      .map((side) => {
        const part = role === 'provider' ? 'API' : 'client'
        return { side, role, title: side.provides && side.consumes ? `${side.name} (${part})` : side.name }
      }),
  )
}

/** Rejects a side whose folder is not there, before any time is spent on the others. */
export function assertRunnable(side: Side): void {
  if (statSync(side.dir, { throwIfNoEntry: false })?.isDirectory()) return
  const key = side.provides ? 'provider' : 'consumers'
  throw new TallystickError(`There is no folder ${side.folder}. Set "${key}" in tallystick.config.ts.`)
}
