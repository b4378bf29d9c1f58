import { existsSync } from 'node:fs'
import { join, normalize, sep } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { ancestors, displayPath } from '../../files/paths.ts'
import type { Suite } from '../../runners/session.ts'
import type { Side } from '../../workspace/sides/side.ts'

export interface FixtureHome {
  root: string
  /** The folder or file that holds the fixtures. */
  source: string
  /** The real paths of the fixture files. */
  files: ReadonlySet<string>
}

interface Reach {
  /** Whether any test read any fixture. */
  isRead: boolean
  suite: Suite
  loaded: readonly string[]
}

const BUILD_FOLDERS = ['dist', 'build', 'out', 'lib']

/** A side that the mutants cannot reach would miss them all, and every one would look like a hole. */
export function assertReachable(side: Side, { isRead, suite, loaded }: Reach, home: FixtureHome): void {
  const source = displayPath(home.source, home.root)
  const copy = findBuiltCopy(loaded, home)
  if (copy !== undefined) {
    throw new TallystickError(
      `The tests of ${side.name} import a built copy of the fixtures, ${displayPath(copy, home.root)}, which no mutant reaches. Have them import the source in ${source}: point the package's "exports" at it, or add an alias to their runner's config.`,
    )
  }
  if (isRead || side.observed) return
  const cause =
    suite.files.length > 0
      ? `None of them reads a fixture from ${source}. If they import a copy under node_modules, or a built one, have them import the source.`
      : `Its runner finds no test file in ${side.folder} that runs in Node.`
  throw new TallystickError(`No mutant can reach the tests of ${side.name}. ${cause}`)
}

function findBuiltCopy(loaded: readonly string[], { root, source, files }: FixtureHome): string | undefined {
  const owner = ancestors(source).find((dir) => existsSync(join(dir, 'package.json'))) ?? root
  const builds = BUILD_FOLDERS.map((name) => join(owner, name, sep)).filter(
    (dir) => !join(source, sep).startsWith(dir),
  )
  // In a package that holds more than fixtures, other code is built too.
  const isDedicated =
    owner !== root &&
    ancestors(source).slice(0, 2).includes(owner) &&
    /fixture|contract/i.test(displayPath(owner, root))
  return loaded.find(
    (file) =>
      !files.has(file) &&
      builds.some((dir) => normalize(file).startsWith(dir)) &&
      (isDedicated || /\.fixtures?\.\w+$/i.test(file)),
  )
}
