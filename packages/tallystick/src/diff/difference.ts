import { isSecret } from '../contract/credentials/is-credential.ts'
import { describeChange, type OperationChange } from '../contract/graphql/compare-operations.ts'
import { preview } from '../contract/match/preview.ts'
import type { Path } from '../contract/paths.ts'

/** Who relies on a value: the API on a request's, clients on a response's, and on the very values of an error's. */
export type Role = 'request' | 'response' | 'error'

type Kind =
  | 'added'
  | 'removed'
  | 'retyped'
  | 'changed'
  | 'renamed'
  | 'rebound'
  | 'optional'
  | 'required'
  | 'freed'
  | 'fixed'
  | 'rule'
  | 'document'
  | 'failed'

export interface Difference {
  kind: Kind
  /** Empty for a whole fixture. */
  path: Path
  breaking: boolean
  /** The name of the rule that changed. */
  rule?: string
  /** What changed in a GraphQL document. */
  change?: OperationChange
  from?: unknown
  to?: unknown
}

/** Differences that were found inside the part at a path. */
export function below(path: Path, differences: readonly Difference[]): Difference[] {
  return differences.map((each) => ({ ...each, path: [...path, ...each.path] }))
}

/** Whether a change lets in values that were refused, refuses ones that were let in, or both. */
export interface Shift {
  loosened: boolean
  tightened: boolean
}

/** A shipped client still sends what the old rules allowed, and copes only with what they promised. */
export function breaks(role: Role, { loosened, tightened }: Shift): boolean {
  return role === 'request' ? tightened : loosened
}

/** A difference as a sentence about `subject`. */
export function describeDifference(difference: Difference, subject: string): string {
  return `${subject} ${predicate(difference)}`
}

function predicate({ kind, path, breaking, rule, change, from, to }: Difference): string {
  const isHidden = isSecret(ownPath(path), from, to)
  const show = (value: unknown): string => preview(value, 60)
  const transition = isHidden ? '' : ` from ${show(from)} to ${show(to)}`
  switch (kind) {
    case 'added':
      if (!breaking) return 'is new'
      return path[0] === 'given'
        ? 'is a new precondition, which shipped clients may not meet'
        : 'is new and required, and shipped clients do not send it'
    case 'removed':
      return 'was removed'
    case 'retyped':
      return `changed type from ${from} to ${to}`
    case 'changed':
      return `changed${transition}`
    case 'renamed':
      return breaking ? `now stands where \`${from}\` stood` : `was called \`${from}\``
    case 'rebound':
      if (to === undefined)
        return `is no longer bound${breaking ? ', and its example has other fixed text' : ''}`
      if (from === undefined)
        return `is now bound${breaking ? ', with other fixed text than its example had' : ''}`
      if (from === to) return 'is now bound to another `given`'
      return `changed its bind${transition}`
    case 'optional':
      return 'may now be missing'
    case 'required':
      return 'must now be there'
    case 'freed':
      return 'no longer has to equal its example'
    case 'fixed':
      return 'must now equal its example'
    case 'failed':
      return 'now has `errors`, which shipped clients take for a failure'
    case 'document':
      return `now ${describeChange(change as OperationChange)}`
    case 'rule':
      if (to === true) return `is now \`${rule}\``
      if (from === true) return `is no longer \`${rule}\``
      return `changed its \`${rule}\`${transition}`
  }
}

/** A path within the error or the `given` that it leads into. */
function ownPath(path: Path): Path {
  return path[0] === 'errors' || path[0] === 'given' ? ownPath(path.slice(2)) : path
}
