import type { IsAmong, IsPattern } from './app-types.ts'
import type { Scalar } from './fixture.ts'

/**
 * The request body's type.
 *
 * @example
 * type SignUp = RequestOf<typeof signUpFixture> // { name: string; email: string; password: string }
 */
export type RequestOf<F> = F extends unknown ? Shape<Field<F, 'req'>, 'req', RulesOf<F>> : never

/**
 * The response body's type: `res` and `generated` merged, with `optional`, `nullable`, `oneOf` and `.*` applied.
 *
 * @example
 * type User = ResponseOf<typeof signUpFixture>['user']
 */
export type ResponseOf<F> = F extends unknown
  ? Shape<Merge<Field<F, 'res'>, Field<F, 'generated'>>, 'res', RulesOf<F>>
  : never

/**
 * The body of any of a fixture's errors, or of the named one.
 *
 * @example
 * type Code = ErrorOf<typeof signInFixture, 'wrongPassword'>['code']
 */
export type ErrorOf<F, Name extends ErrorName<F> = ErrorName<F>> = F extends { errors?: infer Errors }
  ? ResponseOf<Errors[Name & keyof Errors]>
  : never

export type ErrorName<F> = F extends { errors?: infer Errors } ? keyof NonNullable<Errors> & string : never

export interface ErrorOption<F> {
  /** The name of one of the fixture's `errors`, in place of its own response. */
  error?: ErrorName<F> | undefined
}

export interface VariantOption {
  /** One of the names that `variants` lists, such as `'req.note missing'`. */
  variant?: string | undefined
}

/** The body that comes with `error: Name`, or without an error. */
export type BodyOf<F, Name> = [Name] extends [never]
  ? ResponseOf<F>
  : Name extends ErrorName<F>
    ? ErrorOf<F, Name>
    : ResponseOf<F>

/** Changes to a fixture. They merge deeply; an array replaces; `undefined` removes a key. */
export interface Overrides<F, Name = never> {
  params?: { [K in keyof NonNullable<Field<F, 'params'>>]?: Scalar }
  query?: FieldOverrides
  headers?: FieldOverrides
  req?: DeepPartial<RequestOf<F>>
  res?: DeepPartial<BodyOf<F, Name>>
}

type FieldOverrides = Record<string, Scalar | readonly Scalar[] | undefined>

type DeepPartial<T> = T extends readonly (infer Item)[]
  ? readonly DeepPartial<Item>[]
  : T extends object
    ? { [K in keyof T]?: DeepPartial<T[K]> | undefined }
    : T

type Field<F, Key> = Key extends keyof F ? F[Key] : unknown

/** A computed key gives an index signature, which would put its rule on every path. */
type RulesOf<F> = F extends { rules: infer Rules }
  ? { [Path in keyof Rules as IsPattern<Path> extends true ? never : Path]: Rules[Path] }
  : Record<never, never>

type Merge<A, B> = unknown extends A
  ? B
  : unknown extends B
    ? A
    : A extends readonly unknown[]
      ? B extends readonly unknown[]
        ? MergeItems<A, B>
        : never
      : { [K in keyof A | keyof B]: Merge<Field<A, K>, Field<B, K>> }

// Under `as const` items line up by index. Merging each with every other would square the size of the type.
type MergeItems<A extends readonly unknown[], B extends readonly unknown[]> = number extends (A | B)['length']
  ? Merge<A[number], B[number]>[]
  : MergeByIndex<keyof B extends keyof A ? A : B, A, B>

type MergeByIndex<Longer, A, B> = { [I in keyof Longer]: Merge<Field<A, I>, Field<B, I>> }

// An unannotated `true` widens to `boolean`, so any flag that is not a literal `false` counts as set.
type IsSet<Rules, Path, Flag extends string> = Path extends keyof Rules
  ? Rules[Path] extends Record<Flag, infer Value>
    ? [Value] extends [false]
      ? false
      : true
    : false
  : false

type Shape<T, Path extends string, Rules> =
  | (IsSet<Rules, Path, 'nullable'> extends true ? null : never)
  | (Field<Rules, Path> extends { oneOf: readonly (infer Option)[] } ? Option : Widen<T, Path, Rules>)

type Widen<T, Path extends string, Rules> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly unknown[]
        ? ItemShape<T, `${Path}[*]`, Rules>[]
        : T extends object
          ? WidenObject<T, Path, Rules>
          : T

// The items of an `as const` array widen to copies of one type, which a union does not merge by itself.
// A long array keeps its copies, since the compiler limits recursion.
type ItemShape<T extends readonly unknown[], Path extends string, Rules, Seen = never> = '99' extends keyof T
  ? Shape<T[number], Path, Rules>
  : T extends readonly [infer First, ...infer Rest]
    ? ItemShape<Rest, Path, Rules, Seen | Unseen<Shape<First, Path, Rules>, Seen>>
    : Seen | ([T[number]] extends [never] ? never : Shape<T[number], Path, Rules>)

type Unseen<T, Seen> = T extends unknown ? (IsAmong<T, Seen> extends true ? never : T) : never

type WidenObject<T, Path extends string, Rules> = [Extract<keyof Rules, `${Path}.*${string}`>] extends [never]
  ? Flatten<
      { [K in Exclude<keyof T, OptionalKeys<T, Path, Rules>>]: Shape<T[K], Below<Path, K, Rules>, Rules> } & {
        [K in OptionalKeys<T, Path, Rules>]?: Shape<T[K], Below<Path, K, Rules>, Rules>
      }
    >
  : Record<string, Shape<T[keyof T], `${Path}.*`, Rules>>

type OptionalKeys<T, Path extends string, Rules> = {
  [K in keyof T]-?: undefined extends T[K]
    ? K
    : IsSet<Rules, Below<Path, K, Rules>, 'optional'> extends true
      ? K
      : never
}[keyof T]

/** A key's path, in whichever of its two spellings the rules use. */
type Below<Path extends string, K, Rules> = K extends string | number
  ? [Extract<keyof Rules, `${Path}["${K}"]${string}`>] extends [never]
    ? `${Path}.${K}`
    : `${Path}["${K}"]`
  : never

type Flatten<T> = { [K in keyof T]: T[K] } & {}
