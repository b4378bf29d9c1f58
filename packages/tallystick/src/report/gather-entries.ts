import type { CheckDocument } from '../check/to-json.ts'
import type { Fixture } from '../contract/fixture.ts'
import { operationName } from '../contract/graphql/read-operation.ts'
import { showRoute } from '../contract/identity.ts'
import { type Diagnostic, responseKey, type Subject } from '../diagnostics/diagnostic.ts'
import type { SavedMutant, Unstated } from '../drift/drift-result.ts'
import { diagnosticsOf, type Results } from './results.ts'

/** All that the results say of one fixture, or of a route that has none. */
export interface Entry {
  /** An anchor in the page, so never users' text. */
  id: string
  fixture?: string
  file?: string
  route?: string
  operation?: string | undefined
  value?: Fixture
  mutants: SavedMutant[]
  unstated: Unstated[]
  rows: CheckDocument['rows']
  diagnostics: Diagnostic[]
}

export function gatherEntries(results: Results): Entry[] {
  const { drift, check } = results
  const entries = new Map<string, Entry>()

  function entryOf({ fixture, file, route, operation }: Subject): Entry {
    const key =
      fixture === undefined ? `route ${showRoute({ route, operation })}` : responseKey({ fixture, file })
    const lists = { mutants: [], unstated: [], rows: [], diagnostics: [] }
    const entry: Entry = entries.get(key) ?? { id: `fixture-${entries.size + 1}`, fixture, file, ...lists }
    if (typeof route === 'string') entry.route ??= route
    entry.operation ??= operation
    entries.set(key, entry)
    return entry
  }

  for (const { fixture, file, value } of drift?.fixtures ?? []) {
    entryOf({ fixture, file, route: value.route, operation: operationName(value) }).value = value
  }
  for (const mutant of drift?.mutants ?? []) entryOf(mutant).mutants.push(mutant)
  for (const key of drift?.unstated ?? []) entryOf(key).unstated.push(key)
  for (const row of check?.rows ?? []) entryOf(row).rows.push(row)
  for (const each of diagnosticsOf(results)) {
    const isAboutRoute = each.route !== undefined && each.code !== 'stale-ignore'
    if (each.fixture !== undefined || isAboutRoute) entryOf(each).diagnostics.push(each)
  }
  return [...entries.values()]
}

export function needsWork({ diagnostics }: Entry): boolean {
  return diagnostics.some(({ status }) => status === undefined || status === 'warning')
}

/** Whether its JSON, or else its paths, are in the page. */
export function hasPanel({ value, mutants, unstated }: Entry): boolean {
  return value !== undefined || mutants.length + unstated.length > 0
}
