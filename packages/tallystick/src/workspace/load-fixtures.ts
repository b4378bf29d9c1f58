import { statSync } from 'node:fs'
import { glob } from 'tinyglobby'
import { TallystickError } from '../contract/errors.ts'
import { isFixtureLike } from '../contract/is-fixture-like.ts'
import { isObject } from '../contract/json.ts'
import { displayPath } from './display-path.ts'
import { type Exports, importModules } from './import-modules.ts'
import { readDocument } from './read-document.ts'

export interface LoadedFixture {
  exportName: string
  /** Relative to the root, with forward slashes. */
  file: string
  /** As it was written: not yet validated. */
  value: unknown
}

const PATTERN = '*.fixture.{ts,mts,js,mjs,json}'
const WHERE = 'Point --fixtures, or "fixtures" in tallystick.config.ts, at the folder that holds them.'

/** Every fixture in a folder or a file, read afresh, in the order of their files. */
export async function loadFixtures(
  source: string,
  root: string,
  onImport?: (file: string) => void,
): Promise<LoadedFixture[]> {
  const files = await findFixtureFiles(source)
  const modules = await importModules(
    files.filter((file) => !/\.json$/i.test(file)),
    root,
    {},
    onImport,
  )
  const found = new Map<unknown, LoadedFixture>()
  const declared = new Set<unknown>()
  for (const file of files) {
    const exports = modules.get(file) ?? (await readJsonExports(file))
    for (const [exportName, value] of Object.entries(exports)) {
      if (!isFixtureLike(value) || declared.has(value)) continue
      // An object that is exported twice is one fixture, best known by the export that declares it.
      const isReExport = Object.getOwnPropertyDescriptor(exports, exportName)?.get !== undefined
      if (!isReExport && exportName !== 'default') declared.add(value)
      else if (found.has(value)) continue
      found.delete(value)
      found.set(value, { exportName, file: displayPath(file, root), value })
    }
  }
  if (found.size > 0) return [...found.values()]
  const reason = files.length > 0 ? 'no export there has a route, req or res' : `it has no ${PATTERN} file`
  throw new TallystickError(`No fixtures found in ${displayPath(source)}: ${reason}. ${WHERE}`)
}

export async function findFixtureFiles(source: string): Promise<string[]> {
  const stats = statSync(source, { throwIfNoEntry: false })
  if (!stats) throw new TallystickError(`No fixtures found: ${displayPath(source)} does not exist. ${WHERE}`)
  if (!stats.isDirectory()) return [source]
  // A build's copy of each fixture would be its duplicate.
  const ignore = ['**/node_modules/**', 'dist/**']
  return (
    await glob(`**/${PATTERN}`, { cwd: source, absolute: true, caseSensitiveMatch: false, ignore })
  ).sort()
}

async function readJsonExports(file: string): Promise<Exports> {
  const document = await readDocument(file)
  const isLoneFixture = isFixtureLike(document) && !Object.values(document as Exports).every(isFixtureLike)
  if (isObject(document) && !isLoneFixture) return document
  throw new TallystickError(
    `${displayPath(file)} must be an object of name to fixture, such as { "health": { "route": "GET /health" } }.`,
  )
}
