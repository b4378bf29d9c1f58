import { readFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { ancestors } from '../../files/paths.ts'
import { BASELINE_FILE } from '../../workspace/baseline/baseline-file.ts'
import { CONFIG_FILES } from '../../workspace/open-workspace.ts'

export interface Tree {
  root: string
  /** The folders of all sides. */
  sides: readonly string[]
  files: readonly string[]
}

const CODE = /\.[cm]?[jt]sx?$/
/** Besides code, what can start or import another package. */
const SCRIPT = /\.(sh|ya?ml)$|(^|[\\/])(package\.json|\.env[\w.]*)$/
const REPORTS = ['coverage', 'reports', 'test-results', 'playwright-report']
/** A quoted word, or anything with a slash in it. */
const MENTION = /(?<=['"`])[\w@.-]+(?=['"`])|(?<![\w@.-])[\w@.-]*(?:\/[\w@.-]+)+/g

/**
 * The files that a side's tests may depend on. No runner sees a native `require`, a spawned server or a file that is
 * read, so packages count whole: the root, the side's own, those that it loaded from, and any that one of these names.
 */
export function findInputs(dir: string, loaded: readonly string[], { root, sides, files }: Tree): string[] {
  const manifests = files.filter((file) => basename(file) === 'package.json')
  const names = new Map(manifests.map((file) => [dirname(file), nameIn(file)]))
  const packages = new Set([root, ...sides, ...names.keys()])
  const ownerOf = (path: string): string => ancestors(path).find((each) => packages.has(each)) ?? root
  const owned = new Map([...packages].map((each) => [each, [] as string[]]))
  for (const file of files) owned.get(ownerOf(file))?.push(file)

  const byWord = [...packages].flatMap((each) =>
    [names.get(each), basename(each)].map((word) => ({ word, dir: each })),
  )
  function namedIn(file: string): string[] {
    return [...new Set(readQuietly(file).match(MENTION))].flatMap((mention) => [
      ...byWord.filter(({ word }) => word && `${mention}/`.startsWith(`${word}/`)).map((each) => each.dir),
      ...(mention.includes('/')
        ? [dirname(file), dir, root].map((from) => ownerOf(join(from, mention)))
        : []),
    ])
  }

  /** The config counts by its value, and the baseline is applied afresh. */
  function isInput(file: string, owner: string): boolean {
    const [top = '', below] = relative(owner, file).split(sep)
    if (below !== undefined && REPORTS.includes(top)) return CODE.test(file)
    if (owner !== root) return true
    return ![...CONFIG_FILES, BASELINE_FILE].includes(top) && (dir === root || !file.endsWith('.md'))
  }

  const inputs = new Set(loaded.map((file) => resolve(file)))
  const reached = new Set([root, ...ancestors(dir).map(ownerOf), ...[...inputs].map(ownerOf)])
  for (const owner of reached) {
    // The toolkit counts by its build.
    if (names.get(owner) === 'tallystick') continue
    const isOuter = owner === root && dir !== root
    for (const file of owned.get(owner)?.filter((each) => isInput(each, owner)) ?? []) {
      inputs.add(file)
      // The root's manifest and workflows name every package, and start none for this side.
      if (CODE.test(file) || (!isOuter && SCRIPT.test(file)))
        for (const each of namedIn(file)) reached.add(each)
    }
    for (const inner of packages)
      if (!isOuter && inner.startsWith(owner + sep) && !sides.includes(inner)) reached.add(inner)
  }
  return [...inputs].sort()
}

function nameIn(manifest: string): string | undefined {
  try {
    return String(JSON.parse(readQuietly(manifest)).name)
  } catch {
    // A template's manifest need not be JSON.
    return undefined
  }
}

function readQuietly(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
  } catch {
    return ''
  }
}
