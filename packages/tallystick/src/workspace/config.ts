import type { Fields } from '../contract/fixture.ts'
import type { IgnoreEntry } from '../diagnostics/ignore.ts'
import type { ProviderOptions } from '../provider/provider.ts'

/** A side that takes more than a folder to describe. */
export interface SideConfig {
  dir: string
  /** What tables and reports call it. Default: the folder's name. */
  name?: string
  /** Default: the one that its package has. */
  runner?: 'vitest' | 'jest' | (string & {})
  /** For the runner's command line, such as `['--config', 'test/jest-e2e.json']`. */
  args?: readonly string[]
  /** A shell command that runs any other test runner. Its tests count if it exits with 0. */
  command?: string
  /** Has `check` record its tests' traffic and compare that with the fixtures, so that they need not import any. Default: `false`. */
  observe?: boolean
}

/** A schema of any library that implements [Standard Schema](https://standardschema.dev), such as zod, Valibot or ArkType. */
export interface StandardSchema {
  readonly '~standard': { readonly version: 1; readonly validate: (value: unknown) => unknown }
}

/** By route, such as `'POST /users'`: the schemas of its query, its request body and its successful responses. */
type SchemaMap = Readonly<Record<string, Partial<Record<'query' | 'req' | 'res', StandardSchema>>>>

/**
 * The default export of `tallystick.config.ts`. Paths are relative to that file.
 *
 * @example
 * export default { provider: 'apps/server', routes: 'apps/server/openapi.yaml' } satisfies Config
 */
export interface Config {
  /** Makes the warnings of `check` findings, and has `drift` do its further checks. Default: `false`. */
  strict?: boolean
  /** A folder of fixture files, or one file. Default: `packages/fixtures/src`. */
  fixtures?: string
  /** The API, or a list of them. Default: `apps/api`. */
  provider?: string | SideConfig | readonly (string | SideConfig)[]
  /** In place of `provider` and `schemas`: the path of an OpenAPI, HAR or Pact file that describes the API. */
  api?: string
  /** The clients. Default: every other folder in `apps/` that has Vitest, or has Jest and imports the toolkit. */
  consumers?: readonly (string | SideConfig)[]
  /** The API's real routes: a list, a function that returns one, or an OpenAPI file's path. */
  routes?: string | readonly string[] | (() => readonly string[] | Promise<readonly string[]>)
  /** What the fixtures must fit: the API's own schemas, a function that returns them, or an OpenAPI file's path. */
  schemas?: string | SchemaMap | (() => SchemaMap | Promise<SchemaMap>)
  /** Options for replaying the fixtures against a running API. `reset` runs before each fixture. */
  verify?: Omit<ProviderOptions, 'headers'> & {
    /** A function is given `--url`, and runs once. */
    headers?: Fields | ((url: URL) => Fields | Promise<Fields>) | undefined
    reset?: () => unknown
  }
  ignore?: readonly IgnoreEntry[]
}
