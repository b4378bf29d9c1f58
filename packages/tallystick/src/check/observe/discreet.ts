import type { Expectation } from '../../contract/compile/expectation.ts'
import { looksLikeKey } from '../../contract/credentials/is-credential.ts'
import { isArray, isObject, typeOf } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../../contract/paths/path.ts'
import { isEntryKey } from '../../traffic/guesses.ts'

// Any recorded value may be a credential, and so may a key that is data. Types and names never are.

const MOST_KEYS = 8

export function describeType(value: unknown): string {
  if (value === undefined) return 'nothing'
  if (value === null) return 'null'
  if (isArray(value)) return 'an array'
  return isObject(value) ? 'an object' : `a ${typeOf(value)}`
}

export function listKeys(keys: readonly string[]): string {
  const names = keys.filter(isName).map((key) => `\`${key}\``)
  return [...names.slice(0, MOST_KEYS), ...(names.length > MOST_KEYS ? ['…'] : [])].join(', ')
}

/** A path for any item of its lists and any entry of its maps. `body` is what the fixture expects at `res`. */
export function anyPath([root = '', ...steps]: Path, body: Expectation | undefined): string {
  let known = root === 'res' ? body : undefined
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
  return formatPath([root, ...masked])
}

function isName(key: string): boolean {
  return /^[\p{L}_$@][\p{L}\d_$-]{0,39}$/u.test(key) && !isEntryKey(key) && !looksLikeKey(key)
}
