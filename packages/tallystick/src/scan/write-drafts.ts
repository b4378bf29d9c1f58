import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import type { Redactor } from '../contract/credentials/redactor.ts'
import { TallystickError } from '../contract/errors.ts'
import type { Fixture } from '../contract/fixture.ts'
import { isTaken } from '../files/paths.ts'
import { writeFiles } from '../files/write-files.ts'
import { type FileKind, generateFiles } from '../formats/source/generate-files.ts'
import { createClaim } from '../formats/source/name-fixture.ts'
import { printScalar } from '../formats/source/print-scalar.ts'
import type { ScannedRoute } from '../traffic/compare-routes.ts'
import { type LoadedFixture, loadFixtures } from '../workspace/fixtures/load-fixtures.ts'
import { configName, printConfig, printSide } from '../workspace/layout/config-file.ts'
import { holdsFixtures, placeFixtures, sharedDialect } from '../workspace/layout/place-fixtures.ts'
import { placeTest } from '../workspace/layout/place-test.ts'
import { type Dialect, readSuite } from '../workspace/layout/read-suite.ts'
import type { Discovery } from '../workspace/sides/discover-sides.ts'
import { rolesOf, type Side } from '../workspace/sides/side.ts'
import { draftFixtures } from './draft-fixtures.ts'

export interface Drafts {
  /** From the root. */
  written: string[]
  /** What is not in the drafts, and why. */
  notes: string[]
  /** What to do in the files that were there already. A step's further lines are code. */
  steps: string[]
}

/** Writes a fixture for each route that both sides touched and that has none, and a config if there is none: all of it, or nothing. No file is replaced. */
export function writeDrafts(
  destination: Destination,
  scanned: readonly ScannedRoute[],
  redactor: Redactor,
  document?: Side,
): Drafts {
  const { discovery, source, kind, existing } = destination
  const { repository, configFile, workspace, sides } = discovery
  const known = existing.map(({ value }) => value as Fixture)
  const drafted = draftFixtures(scanned, known, redactor)
  const notes = [
    ...drafted.skipped.map(({ item, reason }) => `${item} has no draft: ${reason}.`),
    ...drafted.warnings.map(({ item, reason }) => `${item}: ${reason}.`),
  ]
  const steps: string[] = []
  if (drafted.fixtures.length === 0) return { written: [], notes, steps }

  // A folder or a broken link with that name is a clash too.
  const options = { cwd: join(repository.root, source), onlyFiles: false, ignore: ['**/node_modules/**'] }
  const present = globSync(['**/*.fixture.*', 'index.*', 'records*'], {
    ...options,
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
  })
  const taken = [...existing, ...present.map((path) => ({ path: path.replace(/\.[^.]*$/, '') }))]
  const claim = createClaim('-')
  for (const path of present) claim(path.replace(/\..*/, ''))
  const files = generateFiles(drafted, kind, taken, claim('records'))

  const oldIndex = present.find((path) => /^index\.[cm]?[jt]s$/i.test(path))
  // A new index would look like the list of all the fixtures, but lack the older ones.
  const index = kind.extension !== 'json' && (oldIndex || existing.length > 0) ? files.pop() : undefined
  if (index && oldIndex)
    steps.push(
      `To import the drafts in a test, add them to ${posix.join(source, oldIndex)}:\n${index.text.trimEnd()}`,
    )

  const planned = files.map(({ path, text }) => ({ path: posix.join(source, path), text }))
  const observing = (side: Side): Side => ({ ...side, observed: rolesOf(side) })
  if (configFile) {
    const unobserved = sides.filter((side) => (side.observed?.length ?? 0) < rolesOf(side).length)
    if (unobserved.length > 0)
      steps.unshift(
        `In ${configFile}, add observe: true to these sides. Otherwise check asks their tests to import each draft.\n${unobserved.map(observing).map(printSide).join('\n')}`,
      )
    if (document && workspace.config.api === undefined)
      steps.unshift(
        `In ${configFile}, name the API in place of any provider and schemas:\napi: ${printScalar(document.folder)},`,
      )
  } else {
    const path = configName(discovery)
    planned.unshift({
      path,
      text: printConfig(path, source, [...(document ? [document] : []), ...sides.map(observing)]),
    })
  }
  const clash = planned.find(({ path }) => isTaken(join(repository.root, path)))
  if (clash)
    throw new TallystickError(
      `Nothing was written, since ${clash.path} is in the way. Move it, and run this again.`,
    )
  writeFiles(repository.root, planned)
  return { written: planned.map(({ path }) => path), notes, steps }
}

/** Where drafts go, and what is there already. Paths are from the root. */
interface Destination {
  discovery: Discovery
  source: string
  kind: FileKind
  existing: LoadedFixture[]
}

/** Rejects a place that cannot take drafts, before any time is spent on the tests. */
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
