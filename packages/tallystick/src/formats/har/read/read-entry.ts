import { isArray, isObject, own, toArray } from '../../../contract/json.ts'

/** One half of an entry. `content` is its `postData` or its `content`. */
export interface Half {
  /** By name in lower case. */
  headers: Map<string, string[]>
  content: Record<string, unknown>
  /** The bytes that the recorder saw, where it says. */
  size: number
}

/** A HAR entry with the recorders' differences ironed out. */
export interface Entry {
  method: string
  url: URL
  /** 0 when no reply came. */
  status: number
  /** What the browser wanted it for, such as `fetch` or `image`; empty when unknown. */
  purpose: string
  request: Half
  response: Half
}

/** Returns the reason instead, for an entry that is no HTTP request. */
export function readEntry(entry: unknown): Entry | string {
  const [request, response] = [own(entry, 'request'), own(entry, 'response')]
  const [method, address] = [own(request, 'method'), own(request, 'url')]
  if (typeof method !== 'string' || !/^\s*[a-z-]+\s*$/i.test(method))
    return 'it has no request method, or a malformed one'
  if (typeof address !== 'string' || address === '') return 'it has no request URL'
  const base = address.startsWith('/') ? 'http://localhost' : undefined
  if (!URL.canParse(address, base)) return 'its URL is malformed'
  const url = new URL(address, base)
  if (/^wss?:/.test(url.protocol)) return 'it is a WebSocket, which a fixture cannot describe'
  if (!/^https?:/.test(url.protocol)) return 'its URL is not http or https'

  if (url.search === '') {
    for (const [name, value] of readPairs(own(request, 'queryString'))) url.searchParams.append(name, value)
  }
  const sent = readHalf(request, 'postData', 'cookie')
  const received = readHalf(response, 'content', 'set-cookie')
  // Whether a cookie had expired is judged by the time of the recording.
  if (!received.headers.has('date')) received.headers.set('date', [String(own(entry, 'startedDateTime'))])
  const purpose = own(entry, '_resourceType') ?? sent.headers.get('sec-fetch-dest')?.[0]
  return {
    method: method.trim().toUpperCase(),
    url,
    status: toNumber(own(response, 'status')),
    purpose: typeof purpose === 'string' ? purpose.toLowerCase() : '',
    request: sent,
    response: received,
  }
}

function readHalf(half: unknown, contentKey: string, cookieHeader: string): Half {
  const headers = new Map<string, string[]>()
  for (const [written, value] of readPairs(own(half, 'headers'))) {
    const name = written.trim().toLowerCase()
    const lines = headers.get(name) ?? []
    // Firefox joins a repeated header with line breaks.
    for (const line of value.split('\n')) lines.push(line.trim())
    headers.set(name, lines)
  }
  const cookies = toArray(own(half, 'cookies')).flatMap((cookie) =>
    readPairs([cookie]).map(
      ([name, value]) => `${name}=${value}${cookieHeader === 'cookie' ? '' : attributesOf(cookie)}`,
    ),
  )
  if (cookies.length > 0 && !headers.has(cookieHeader)) headers.set(cookieHeader, cookies)
  const target = own(half, 'redirectURL')
  if (typeof target === 'string' && target !== '' && !headers.has('location'))
    headers.set('location', [target])
  const stated = own(half, contentKey)
  const content = isObject(stated) ? stated : {}
  const size = toNumber(content.size) || toNumber(headers.get('content-length')?.[0])
  return { headers, content, size: size || (contentKey === 'postData' ? toNumber(own(half, 'bodySize')) : 0) }
}

function attributesOf(cookie: unknown): string {
  const [path, expires] = [own(cookie, 'path'), new Date(String(own(cookie, 'expires')))]
  // Chrome gives a cookie that lasts for the session a time before 1970.
  const end = expires.getTime() >= 0 ? `; Expires=${expires.toUTCString()}` : ''
  return typeof path === 'string' && path !== '' ? `; Path=${path}${end}` : end
}

function readPairs(list: unknown): [string, string][] {
  return (isArray(list) ? list : []).flatMap((pair): [string, string][] => {
    const [name, value] = [own(pair, 'name'), own(pair, 'value') ?? '']
    if (typeof name !== 'string') return []
    return [value].flat().flatMap((each) => (typeof each === 'object' ? [] : [[name, String(each)]]))
  })
}

function toNumber(value: unknown): number {
  return typeof value === 'number' || typeof value === 'string' ? Math.max(Number(value) || 0, 0) : 0
}
