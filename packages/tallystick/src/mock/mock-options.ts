import { TallystickError } from '../contract/errors.ts'
import { type BaseUrl, parseBaseUrl } from '../contract/http/base-url.ts'
import { checkOptions } from '../contract/options.ts'

export interface MockOptions {
  /** Requests outside it are left to later handlers. Without it, every origin is covered. */
  baseUrl?: string | URL | undefined
  /** `'shape'` compares requests by type alone, for development and Storybook. Default: `'exact'`. */
  match?: 'exact' | 'shape' | (string & {}) | undefined
  /** `'next'` leaves a route that has no fixture to later handlers. Default: `'refuse'`. */
  unknownRoutes?: 'refuse' | 'next' | (string & {}) | undefined
}

interface MockSettings {
  base: BaseUrl | undefined
  match: 'exact' | 'shape'
  unknownRoutes: 'refuse' | 'next'
}

export function readMockOptions(options: MockOptions): MockSettings {
  checkOptions(options, ['baseUrl', 'match', 'unknownRoutes'], 'mockApi')
  const { baseUrl, match, unknownRoutes } = options
  return {
    match: either('match', match, ['exact', 'shape']),
    unknownRoutes: either('unknownRoutes', unknownRoutes, ['refuse', 'next']),
    base: baseUrl === undefined ? undefined : parseBaseUrl(baseUrl, globalThis.location?.href),
  }
}

function either<Choice extends string>(
  name: string,
  value: unknown,
  [usual, other]: [Choice, Choice],
): Choice {
  if (value === undefined || value === usual) return usual
  if (value === other) return other
  throw new TallystickError(`\`${name}\` must be \`'${usual}'\` or \`'${other}'\`.`)
}
