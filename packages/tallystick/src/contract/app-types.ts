// How an app's own types constrain a fixture. `inferred.ts` goes the other way, from a fixture to types.

// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, the compiler would not take a typed fixture for a `Fixture`.
export type Untyped = any

/** A value of the app's type as JSON, which is how a fixture holds it. */
export type Example<T> = unknown extends T
  ? unknown
  : T extends Leaf
    ? AsJson<T>
    : { readonly [K in keyof T]: Example<T[K]> }

/** Some of the keys of an `Example`, at any depth. */
export type PartialExample<T> = unknown extends T
  ? unknown
  : T extends Leaf
    ? AsJson<T>
    : T extends readonly (infer Item)[]
      ? readonly PartialExample<Item>[]
      : { readonly [K in keyof T]?: PartialExample<T[K]> }

type Leaf = string | number | boolean | null | undefined | { toJSON(): unknown }

/** A fixture is pure data, so it can hold no `Date`, enum member or branded value. */
type AsJson<T> = T extends { toJSON(): infer Json }
  ? Json
  : T extends string
    ? T extends object
      ? string
      : `${T}`
    : T extends number & object
      ? number
      : T

/** `rules` or `bind`, whose paths into a body must exist in its type. */
export type ByPath<Req, Res, Value> = unknown extends Req & Res
  ? Readonly<Record<string, Value>>
  : KnownPaths<Req, Res, Value>

/** A pattern becomes an index signature, to which `?` would add `undefined`. */
type KnownPaths<Req, Res, Value> = {
  readonly [Path in AllPaths<Req, Res> as IsPattern<Path> extends true ? never : Path]?: Value
} & { readonly [Path in AllPaths<Req, Res> as IsPattern<Path> extends true ? Path : never]: Value }

/** Whether a key represents many, as `string` and `res.${string}` do. */
export type IsPattern<Key extends PropertyKey> = Record<never, never> extends Record<Key, true> ? true : false

type AllPaths<Req, Res> =
  | 'status'
  | Paths<Req, 'req'>
  | Paths<Res, 'res'>
  | Paths<unknown, 'params' | 'query' | 'headers' | 'resHeaders'>

/** Below a type that recurs, and below the sixth level, any path is taken: the compiler limits a union's size. */
type Paths<T, At extends string, Above extends unknown[] = []> =
  | At
  | (unknown extends T
      ? AnyBelow<At>
      : T extends Leaf
        ? never
        : Above['length'] extends 6
          ? AnyBelow<At>
          : IsAmong<T, Above[number]> extends false
            ? Below<T, At, [...Above, T]>
            : AnyBelow<At>)

type Below<T, At extends string, Above extends unknown[]> = T extends readonly (infer Item)[]
  ? Paths<Item, `${At}[${'*' | number}]`, Above>
  : `${At}.*${string}` | { [K in keyof T]-?: Paths<T[K], `${At}${Step<K>}`, Above> }[keyof T]

type Step<Key> = Key extends string | number
  ? string extends Key
    ? AnyBelow<''>
    :
        | `.${Key}`
        | (Key extends `${string}${'.' | '[' | '@' | ':' | '/' | ' '}${string}` ? `["${Key}"]` : never)
  : never

type AnyBelow<At extends string> = `${At}${'.' | '['}${string}`

/** Whether a type is one of the members of the union `Seen`. */
export type IsAmong<T, Seen> = true extends (
  Seen extends unknown
    ? [T, Seen] extends [Seen, T]
      ? true
      : never
    : never
)
  ? true
  : false
