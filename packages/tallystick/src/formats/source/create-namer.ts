import type { Fixture } from '../../contract/fixture.ts'
import { camelCase } from '../camel-case.ts'
import { describeRoute } from './describe-route.ts'
import { describeVariant } from './describe-variant.ts'
import { isSentence } from './is-sentence.ts'
import { singular, wordsOf } from './words-of.ts'

export interface FixtureName {
  exportName: string
  /** `<area>/<action>.fixture`, with no extension. */
  path: string
}

const LONGEST_NAME = 56
/** Windows keeps these for devices, under any extension. The loader takes `dist` for a build's copy. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|dist)$/

/** Gives each fixture an export name and a path that is not taken, even where case is ignored. */
export function createNamer(
  taken: readonly Partial<FixtureName>[] = [],
): (fixture: Fixture, title?: string) => FixtureName {
  const [claimExport, claimPath] = [createClaim(''), createClaim('-')]
  for (const { exportName, path } of taken) {
    if (exportName) claimExport(exportName.replace(/Fixture$/, ''))
    if (path) claimPath(path.replace(/\.fixture$/i, ''))
  }

  return (fixture, title = '') => {
    const { area, action } = describeRoute(fixture)
    // An operation's id is a name already. A sentence makes a worse one than the route does.
    const id = isSentence(title) ? [] : wordsOf(title)
    const stem = /^\p{L}/u.test(id[0] ?? '') ? id : action
    const words = shorten([...stem, ...describeVariant(fixture, stem)])

    return {
      exportName: `${claimExport(camelCase(words))}Fixture`,
      path: `${claimPath(`${fileName(shorten(area))}/${fileName(withoutArea(words, area))}`)}.fixture`,
    }
  }
}

/** The folder says the area already: `pets/find-by-status`. */
function withoutArea(words: readonly string[], area: readonly string[]): string[] {
  const inArea = new Set(area.map(singular))
  const own = words.filter((word, i) => i === 0 || !inArea.has(singular(word)))
  // Else `getPets` and `getPet` would ask for one file.
  const getsMany = own.join() === 'get' && words.some((word) => word !== singular(word))
  return getsMany ? ['list'] : own
}

/** Numbers a name that is taken. */
function createClaim(separator: string): (name: string) => string {
  const lastNumbers = new Map<string, number>()
  const fold = (name: string): string => name.toUpperCase().normalize('NFC')
  return (name) => {
    let [free, number] = [name, lastNumbers.get(fold(name)) ?? 1]
    while (lastNumbers.has(fold(free))) free = `${name}${separator}${++number}`
    lastNumbers.set(fold(free), 1).set(fold(name), number)
    return free
  }
}

/** As many whole words as fit. */
function shorten([first = '', ...rest]: readonly string[]): string[] {
  let length = first.length
  const fitting = rest.filter((word) => {
    length += word.length + 1
    return length <= LONGEST_NAME
  })
  return [first.slice(0, LONGEST_NAME), ...fitting]
}

function fileName(words: readonly string[]): string {
  const name = words.join('-')
  return RESERVED.test(name) ? `${name}-api` : name
}
