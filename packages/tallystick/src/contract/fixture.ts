import type { ByPath, Example, PartialExample, Untyped } from './app-types.ts'
import { isObject } from './json.ts'

/** A value in a path, a query or a header. Numbers and booleans compare as their text. */
export type Scalar = string | number | boolean

/** A query or a set of headers. An array is a repeated key. */
export type Fields = Readonly<Record<string, Scalar | readonly Scalar[]>>

export type Format = 'uuid' | 'email' | 'url' | 'date' | 'date-time' | 'integer'

/** Loosens or tightens how the value at one path is compared. */
export interface Rule {
  /** Compare by type, here and below. `false` restores exactness. */
  readonly like?: boolean
  /** A regular expression that the whole text of the value must match. */
  readonly pattern?: string
  // An unannotated literal widens to `string`, so the names are hints here and checked at run time.
  readonly format?: Format | (string & {})
  readonly oneOf?: readonly unknown[]
  readonly nullable?: boolean
  readonly optional?: boolean
  /** The key must not be there. */
  readonly absent?: boolean
  /** The fewest items of an array. Implies `like`. */
  readonly min?: number
  /** The most items of an array. Implies `like`. */
  readonly max?: number
  /** The same items, in any order. */
  readonly unordered?: boolean
  /** At least these items, in any order. */
  readonly contains?: boolean
}

export type Rules = Readonly<Record<string, Rule>>

/** A fixture's response, or one of its errors. */
export interface Reply<Res = Untyped> {
  /** 200 when absent. */
  readonly status?: number
  /** The part of the response body that callers rely on. Absent: not checked. `''`: must be empty. */
  readonly res?: PartialExample<Res>
  /** Examples of what the server makes up, in the same tree as `res`. Verified by type. */
  readonly generated?: PartialExample<Res>
  readonly resHeaders?: Fields
  readonly rules?: Rules
}

export interface StateReference {
  readonly state: string
  readonly params?: Readonly<Record<string, unknown>>
}

/** What must have happened first: another fixture, or a provider state. */
export type Given = Fixture | string | StateReference

/**
 * One request and its response, as plain JSON data. Given the app's own types of the two bodies, the compiler checks the fixture against them.
 *
 * @example
 * export const healthFixture = { route: 'GET /api/health', res: { status: 'ok' } }
 *
 * @example
 * export const createIssueFixture = {
 *   route: 'POST /api/issues',
 *   req: { title: 'Typo' },
 *   res: { title: 'Typo' },
 * } satisfies Fixture<NewIssue, Issue>
 */
export interface Fixture<Req = Untyped, Res = Untyped> extends Omit<Reply<Res>, 'rules'> {
  /** `METHOD /path`, with `:name` for a parameter. */
  readonly route?: string
  /** Tells apart fixtures that share a route. */
  readonly name?: string
  /** With `'graphql'`, `req` is `{ query, variables }`, and its document is compared by meaning. */
  readonly protocol?: 'graphql' | (string & {})
  readonly params?: Readonly<Record<string, Scalar>>
  readonly query?: Fields
  readonly headers?: Fields
  /** The canonical valid request body. Absent: not checked. `''`: must be empty. */
  readonly req?: Example<Req>
  readonly rules?: ByPath<Req, Res, Rule>
  readonly errors?: Readonly<Record<string, Reply & { readonly status: number }>>
  readonly given?: Readonly<Record<string, Given>>
  /** Path to a template such as `'{doc.res.id}'`, filled from what a `given` really returned. */
  readonly bind?: ByPath<Req, Res, string>
}

/** A way in which a fixture breaks the format. */
export interface Problem {
  path: string
  message: string
}

/** A way in which a request or a response differs from a fixture. */
export interface Mismatch {
  path: string
  message: string
  expected: unknown
  actual: unknown
}

/** Whether an export is meant as a fixture. It may still be an invalid one. */
export function isFixtureLike(value: unknown): value is Record<string, unknown> {
  return isObject(value) && ('route' in value || 'req' in value || 'res' in value)
}
