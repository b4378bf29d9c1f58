import { join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import { TallystickError } from '../../contract/errors.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { isTaken } from '../../files/is-taken.ts'
import { writeFiles } from '../../files/write/write-files.ts'
import type { Secrets } from '../../formats/har/mark/secrets.ts'
import type { Remark } from '../../formats/import-result.ts'
import { generateFiles } from '../../formats/source/generate-files.ts'
import { configFile, configName, printSide } from '../../workspace/layout/config-file.ts'
import { rolesOf, type Side } from '../../workspace/sides/side.ts'
import type { ScannedRoute } from '../compare-sides.ts'
import { draftFixtures } from './draft-fixtures.ts'

import type { Destination } from './find-destination.ts'

export interface Drafts {
  /** From the root. */
  written: string[]
  /** Routes that both sides touched, and that got no fixture. */
  skipped: Remark[]
  /** What a draft leaves out. */
  warnings: Remark[]
  /** An index that was there already, and the lines that it lacks. */
  index?: { file: string; text: string }
  /** A config that was there already, and how to write each side that it does not observe. */
  unobserved?: { file: string; sides: string[] }
}

/** Writes a fixture for each route that both sides touched and that has none, and a config if there is none: all of it, or nothing. No file is replaced. */
export function writeDrafts(
  destination: Destination,
  scanned: readonly ScannedRoute[],
  secrets: Secrets,
): Drafts {
  const { discovery, source, kind, existing } = destination
  const { repository, configured, sides } = discovery
  const known = existing.map(({ value }) => value as Fixture)
  const drafted = draftFixtures(scanned, known, secrets)
  const drafts: Drafts = { written: [], skipped: drafted.skipped, warnings: drafted.warnings }
  if (drafted.fixtures.length === 0) return drafts

  // A folder or a broken link takes a name too.
  const options = { cwd: join(repository.root, source), onlyFiles: false, ignore: ['**/node_modules/**'] }
  const present = globSync(['**/*.fixture.*', 'index.*'], {
    ...options,
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
  })
  const taken = [...existing, ...present.map((path) => ({ path: path.replace(/\.[^.]*$/, '') }))]
  const files = generateFiles(drafted, kind, taken)

  const oldIndex = present.find((path) => /^index\.[cm]?[jt]s$/i.test(path))
  // A new index would pass for the list of all the fixtures, and lack the older ones.
  const index = kind.extension !== 'json' && (oldIndex || existing.length > 0) ? files.pop() : undefined
  if (index && oldIndex) drafts.index = { file: posix.join(source, oldIndex), text: index.text }

  const planned = files.map(({ path, text }) => ({ path: posix.join(source, path), text }))
  const observing = (side: Side): Side => ({ ...side, observed: rolesOf(side) })
  if (configured) {
    const unobserved = sides.filter((side) => (side.observed?.length ?? 0) < rolesOf(side).length)
    if (unobserved.length > 0)
      drafts.unobserved = { file: configured.file, sides: unobserved.map(observing).map(printSide) }
  } else {
    const path = configName(discovery)
    planned.unshift({ path, text: configFile(path, source, sides.map(observing)) })
  }
  const clash = planned.find(({ path }) => isTaken(join(repository.root, path)))
  if (clash)
    throw new TallystickError(
      `Nothing was written, since ${clash.path} is in the way. Move it, and run this again.`,
    )
  writeFiles(repository.root, planned)
  return { ...drafts, written: planned.map(({ path }) => path) }
}
