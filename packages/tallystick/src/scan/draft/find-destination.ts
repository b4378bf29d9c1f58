import { statSync } from 'node:fs'
import { join } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import type { FileKind } from '../../formats/source/generate-files.ts'
import { type LoadedFixture, loadFixtures } from '../../workspace/fixtures/load-fixtures.ts'
import { holdsFixtures, placeFixtures } from '../../workspace/layout/place-fixtures.ts'
import { placeTest } from '../../workspace/layout/place-test.ts'
import { type Dialect, readSuite } from '../../workspace/layout/read-suite.ts'
import { sharedDialect } from '../../workspace/layout/shared-dialect.ts'
import type { Discovery } from '../../workspace/sides/discover/discover-sides.ts'

/** Where drafts go, and what is there already. Paths are from the root. */
export interface Destination {
  discovery: Discovery
  source: string
  kind: FileKind
  existing: LoadedFixture[]
}

/** Refuses a place that cannot take drafts, before any time is spent on the tests. */
export async function findDestination(discovery: Discovery): Promise<Destination> {
  const { root } = discovery.repository
  const suites = discovery.sides.map((side) => readSuite(side, root))
  const source = placeFixtures(discovery, suites[0] ? placeTest(suites[0], 'contract') : '')
  const dir = join(root, source)
  if (statSync(dir, { throwIfNoEntry: false })?.isFile()) {
    throw new TallystickError(
      `Cannot add drafts to ${source}, which is a file. Move it into a folder, and name that under "fixtures" in the config.`,
    )
  }
  const existing = holdsFixtures(dir) ? await loadFixtures(dir, root) : []
  return { discovery, source, kind: kindOf(sharedDialect(suites, source)), existing }
}

function kindOf(dialect: Dialect | undefined): FileKind {
  if (!dialect) return { extension: 'json', syntax: 'import', imported: '.json' }
  const { isTyped, syntax, tsExtension } = dialect
  return isTyped
    ? { extension: 'ts', syntax, imported: tsExtension }
    : { extension: 'js', syntax, imported: '.js' }
}
