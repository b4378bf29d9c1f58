import type { Expectation } from '../contract/compile/expectation.ts'
import { isOpaque } from '../contract/credentials/is-credential.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../contract/paths.ts'
import { isEntryKey } from './guesses.ts'

/** A path for any item of its lists and any entry of its maps. `root` is what the fixture expects at its first step. */
export function anyPath([first = '', ...steps]: Path, root?: Expectation): string {
  let known = root
  const masked = steps.map((step) => {
    if (typeof step === 'number' || step === ANY_ITEM) {
      known = known?.anyItem ?? known?.items?.[0]
      return ANY_ITEM
    }
    const stated = typeof step === 'string' ? known?.keys?.get(step) : undefined
    const isKept = stated !== undefined || (typeof step === 'string' && !known?.anyKey && isName(step))
    known = stated ?? known?.anyKey
    return isKept ? step : ANY_KEY
  })
  return formatPath([first, ...masked])
}

export function isName(key: string): boolean {
  return /^[\p{L}_$@][\p{L}\d_$-]{0,39}$/u.test(key) && !isEntryKey(key) && !isOpaque(key)
}
