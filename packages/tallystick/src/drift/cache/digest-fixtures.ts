import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Fixture } from '../../contract/fixture.ts'
import { operationName } from '../../contract/graphql/read-operation.ts'
import { acceptFixture } from '../../contract/validate/validate-fixture.ts'
import { type Exports, importModules } from '../../files/import-modules.ts'
import { readDocument } from '../../files/read-document.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import { digest } from './digest.ts'

export interface FixtureDigests {
  /** By the number that the probe knows a fixture by: its value, and those that a mock could serve in its place. */
  values: string[]
  /** What stands for a fixture file's text: all that it exports, less the fixtures' values. */
  files: Map<string, string>
}

/** Every test imports the fixtures' index, so by their text one changed fixture would outdate every verdict. */
export async function digestFixtures(
  loaded: readonly LoadedFixture[],
  root: string,
): Promise<FixtureDigests> {
  const fixtures = loaded.map(({ value }) => acceptFixture(value))
  const places = fixtures.map((fixture) => ({ ...placeOf(fixture), value: digest(fixture) }))
  const values = places.map((place) =>
    digest([place.value, places.filter((other) => mayCompete(place, other)).map(({ value }) => value)]),
  )

  const paths = [...new Set(loaded.map(({ file }) => resolve(root, file)))]
  const modules = await importModules(
    paths.filter((path) => !/\.json$/i.test(path)),
    root,
  )
  const files = new Map<string, string>()
  for (const path of paths) {
    const exports = modules.get(path) ?? ((await readDocument(path)) as Exports)
    const rest = Object.entries(exports).map(([name, value]) => {
      const id = loaded.findIndex((each) => each.exportName === name && resolve(root, each.file) === path)
      // A mock routes among all fixtures, without a test's reading any.
      return id < 0 ? [name, value] : [name, id, places[id]?.segments ?? [], fixtures[id]?.name ?? '']
    })
    if (isData(rest)) files.set(path, digest(rest))
  }
  return { values, files }
}

interface Place {
  /** The method, then the path's parts. */
  segments: string[] | undefined
  operation: string | undefined
}

function placeOf(fixture: Fixture): Place {
  return { segments: fixture.route?.split('/'), operation: operationName(fixture) }
}

/** Whether one request could fit both routes. */
function mayCompete(one: Place, other: Place): boolean {
  if (one.operation && other.operation && one.operation !== other.operation) return false
  const [these, those] = [one.segments, other.segments]
  if (these === undefined || these.length !== those?.length) return false
  return these.every((part, i) => part === those[i] || `${part}${those[i]}`.includes(':'))
}

/** A function, say, can be told from another only by its file's text. */
function isData(value: unknown): boolean {
  try {
    return isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value)
  } catch {
    return false
  }
}
