import { isSecret } from '../contract/credentials/is-credential.ts'
import { describeChange, type OperationChange } from '../contract/graphql/compare-operations.ts'
import { preview } from '../contract/match/preview.ts'
import type { Path } from '../contract/paths.ts'

/** Who depends on a message: the API on a request, and clients on a response. For an error, they depend on its exact values. */
export type Role = 'request' | 'response' | 'error'

export interface Difference extends Details {
  kind: keyof typeof PREDICATES
}

interface Details {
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

/** Whether a change accepts values that were rejected, rejects values that were accepted, or both. */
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
  const predicate = PREDICATES[difference.kind]
  return `${subject} ${typeof predicate === 'string' ? predicate : predicate(difference)}`
}

/** The kinds of difference, each with the words that follow its subject. */
const PREDICATES = {
  removed: 'was removed',
  optional: 'may now be missing',
  required: 'must now be there',
  freed: 'no longer has to equal its example',
  fixed: 'must now equal its example',
  failed: 'now has `errors`, which shipped clients take for a failure',
  retyped: ({ from, to }) => `changed type from ${from} to ${to}`,
  changed: (details) => `changed${transition(details)}`,
  renamed: ({ breaking, from }) =>
    breaking ? `is now in the position that \`${from}\` had` : `was called \`${from}\``,
  document: ({ change }) => `now ${describeChange(change as OperationChange)}`,
  added({ breaking, path }) {
    if (!breaking) return 'is new'
    return path[0] === 'given'
      ? 'is a new precondition, which shipped clients may not meet'
      : 'is new and required, and shipped clients do not send it'
  },
  rebound(details) {
    const { breaking, from, to } = details
    if (to === undefined)
      return `is no longer bound${breaking ? ', and its example has other fixed text' : ''}`
    if (from === undefined)
      return `is now bound${breaking ? ', with other fixed text than its example had' : ''}`
    return from === to ? 'is now bound to another `given`' : `changed its bind${transition(details)}`
  },
  rule(details) {
    const { rule, from, to } = details
    if (to === true) return `is now \`${rule}\``
    return from === true ? `is no longer \`${rule}\`` : `changed its \`${rule}\`${transition(details)}`
  },
} satisfies Record<string, string | ((details: Details) => string)>

function transition({ path, from, to }: Details): string {
  return isSecret(ownPath(path), from, to) ? '' : ` from ${preview(from, 60)} to ${preview(to, 60)}`
}

/** A path within the error or the `given` that it leads into. */
function ownPath(path: Path): Path {
  return path[0] === 'errors' || path[0] === 'given' ? ownPath(path.slice(2)) : path
}
