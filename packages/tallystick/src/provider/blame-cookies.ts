import { bullets, ContractError } from '../contract/errors.ts'
import type { Fields } from '../contract/fixture.ts'
import { parseCookies } from '../contract/http/cookies.ts'
import { toArray } from '../contract/json.ts'
import type { CookieJar } from './cookie-jar.ts'

/** Runs a check of a reply. If it fails as it would for a stranger, adds the cookies that the request went without. */
export function blameCookies<T>(
  withheld: ReturnType<CookieJar['withheldFrom']>,
  sent: Fields,
  check: () => T,
): T {
  try {
    return check()
  } catch (error) {
    if (!(error instanceof ContractError)) throw error
    // An API turns a stranger away, or answers that there is no user.
    const isLikely = error.mismatches.some(({ path, actual }) => path === 'status' || actual === null)
    const carried = parseCookies('cookie', toArray(sent.cookie ?? []).join('; ')).map(({ name }) => name)
    const causes = withheld
      .filter(({ name }) => !carried.includes(name))
      .map(({ name, reason }) => ({ message: `\`${name}\`: ${reason}` }))
    if (!isLikely || causes.length === 0) throw error
    throw new ContractError(
      `${error.message}\nThe likely cause is a cookie that was withheld, as a browser would not send it:\n${bullets(causes)}`,
      error.mismatches,
    )
  }
}
