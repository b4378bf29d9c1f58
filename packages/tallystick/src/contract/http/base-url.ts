import { TallystickError } from '../errors.ts'

export interface BaseUrl {
  origin: string
  /** What comes before every route: empty, or a path with no slash at its end. */
  prefix: string
}

/** `page` is the address that a relative base URL, such as `/api`, is resolved against. */
export function parseBaseUrl(baseUrl: string | URL, page?: string): BaseUrl {
  const url = URL.canParse(baseUrl, page) ? new URL(baseUrl, page) : undefined
  if (url === undefined || !/^https?:$/.test(url.protocol) || url.search !== '' || url.hash !== '') {
    throw new TallystickError(
      `${JSON.stringify(String(baseUrl).replace(/\/\/.*@/, '//'))} is not a base URL. Write it as \`http://localhost:3000\` or \`https://example.com/v1\`, with no query.`,
    )
  }
  if (url.username !== '' || url.password !== '') {
    throw new TallystickError(
      'A base URL cannot contain a user name or password. Send an `authorization` header.',
    )
  }
  return { origin: url.origin, prefix: url.pathname.replace(/\/+$/, '') }
}
