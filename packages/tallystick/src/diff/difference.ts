import type { Expectation } from '../contract/compile/expectation.ts'
import type { OperationChange } from '../contract/graphql/compare-operations.ts'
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

/** Compares the values one level down. It is passed in, so that the files of the recursion form no circle. */
export type DiffValue = (
  before: Expectation | undefined,
  after: Expectation | undefined,
  path: Path,
  role: Role,
) => Difference[]

/** Whether a change lets in values that were refused, refuses ones that were let in, or both. */
export interface Shift {
  loosened: boolean
  tightened: boolean
}

/** A shipped client still sends what the old rules allowed, and copes only with what they promised. */
export function breaks(role: Role, { loosened, tightened }: Shift): boolean {
  return role === 'request' ? tightened : loosened
}
