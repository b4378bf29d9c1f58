import type { Subject } from '../check/finding.ts'
import type { CheckDocument } from '../check/to-json.ts'
import type { Fixture } from '../contract/fixture.ts'
import { operationName } from '../contract/graphql/operation-name.ts'
import { showRoute } from '../contract/wording/show-route.ts'
import type { Unstated } from '../drift/drift-result.ts'
import { keyOfFixture } from './key-of-fixture.ts'
import type { ReportedMutant, Results } from './results.ts'

/** All that the results say of one fixture, or of a route that has none. */
export interface Entry {
  /** An anchor in the page, so never users' text. */
  id: string
  fixture?: string
  file?: string
  route?: string
  operation?: string | undefined
  value?: Fixture
  mutants: ReportedMutant[]
  holes: ReportedMutant[]
  unstated: Unstated[]
  rows: CheckDocument['rows']
  findings: CheckDocument['findings']
  warnings: CheckDocument['warnings']
  /** How many of its holes, unstated keys and findings the baseline has. */
  known: number
}

export function gatherEntries({ drift, check }: Results): Entry[] {
  const entries = new Map<string, Entry>()

  function entryOf({ fixture, file, route, operation }: Subject): Entry {
    const key =
      fixture === undefined ? `route ${showRoute({ route, operation })}` : keyOfFixture({ fixture, file })
    const id = `fixture-${entries.size + 1}`
    const entry = entries.get(key) ?? {
      id,
      fixture,
      file,
      mutants: [],
      holes: [],
      unstated: [],
      rows: [],
      findings: [],
      warnings: [],
      known: 0,
    }
    if (typeof route === 'string') entry.route ??= route
    entry.operation ??= operation
    entries.set(key, entry)
    return entry
  }

  for (const { fixture, file, value } of drift?.fixtures ?? []) {
    entryOf({ fixture, file, route: value.route, operation: operationName(value) }).value = value
  }
  for (const mutant of drift?.mutants ?? []) {
    const entry = entryOf(mutant)
    entry.mutants.push(mutant)
    if (!mutant.ok) entry.holes.push(mutant)
    if (mutant.baselined) entry.known++
  }
  for (const key of drift?.unstated ?? []) entryOf(key).unstated.push(key)
  for (const row of check?.rows ?? []) entryOf(row).rows.push(row)
  for (const finding of check?.findings ?? []) {
    if (finding.fixture !== undefined || ['uncovered', 'unlisted'].includes(finding.code))
      entryOf(finding).findings.push(finding)
  }
  for (const warning of check?.warnings ?? []) entryOf(warning).warnings.push(warning)
  for (const fault of [...(drift?.baselinedUnstated ?? []), ...(check?.baselined ?? [])])
    if (fault.fixture !== undefined || ('route' in fault && fault.route)) entryOf(fault).known++
  return [...entries.values()]
}

export function needsWork({ holes, unstated, findings, warnings }: Entry): boolean {
  return holes.length + unstated.length + findings.length + warnings.length > 0
}

/** Whether its JSON, or else its paths, are in the page. */
export function hasPanel({ value, mutants, unstated }: Entry): boolean {
  return value !== undefined || mutants.length + unstated.length > 0
}
