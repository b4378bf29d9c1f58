import { toBase64, toBytes } from '../../contract/http/bytes.ts'
import { bodyKind, parseMediaType } from '../../contract/http/media-type.ts'
import { type HeaderLines, toHeaderLines } from '../../contract/http/message.ts'
import { isArray, isObject, own, toArray } from '../../contract/json.ts'
import { decodeSegment, normalizeSegment } from '../../contract/routes/segment.ts'

/** One half of an entry. `content` is its `postData` or its `content`. */
export interface Half {
  headers: HeaderLines
  content: Record<string, unknown>
  /** The bytes that the recorder saw, where it says. */
  size: number
}

/** A HAR entry with the recorders' differences ironed out. */
export interface Entry {
  method: string
  url: URL
  /** 0 when no response came. */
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
  if ((url.username || url.password) && !sent.headers.has('authorization')) {
    const userInfo = decodeSegment(normalizeSegment(`${url.username}:${url.password}`))
    sent.headers.set('authorization', [`Basic ${toBase64(toBytes(userInfo))}`])
  }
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

/** The header wins, as recorders guess `mimeType`. Empty when neither names a type. */
export function contentTypeOf({ headers, content }: Half): string {
  const stated = [headers.get('content-type')?.[0], content.mimeType].find(
    (type): type is string => typeof type === 'string' && /^\s*[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(type),
  )
  return stated ?? ''
}

function readHalf(half: unknown, contentKey: string, cookieHeader: string): Half {
  // Firefox joins a repeated header with line breaks.
  const linesOf = (value: string): string[] => value.split('\n').map((line) => line.trim())
  const pairs = readPairs(own(half, 'headers'))
  const headers = toHeaderLines(pairs.map(([name, value]) => [name.trim(), linesOf(value)]))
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

const BY_SCRIPT = /^(xhr|fetch|empty)$/
const ASSET_PURPOSE =
  /^(script|style|stylesheet|image|font|media|audio|video|track|texttrack|manifest|\w*worker)$/
const ASSET_TYPE = /^(image|font|audio|video)\/|css$|(java|ecma)script$|wasm$|font|manifest\+json$/
const ASSET_FILE =
  /\.([cm]?js|css|(js|css)\.map|png|jpe?g|gif|svg|ico|webp|avif|woff2?|[ot]tf|eot|wasm|webmanifest)$/i
const PAGE_PURPOSE = /^(document|i?frame)$/

/** Why an entry is no API call that a fixture can describe. One that might be gives nothing. */
export function whySkipped(entry: Entry): string | undefined {
  const { method, status, request } = entry
  if (status === 0) return 'it has no response with a status, as when a request fails or is cancelled'
  if (status === 101) return 'it is a WebSocket, which a fixture cannot describe'
  if (method === 'CONNECT') return "it is a proxy's tunnel, not an API call"
  if (
    method === 'OPTIONS' &&
    (request.headers.has('access-control-request-method') || entry.purpose === 'preflight')
  )
    return 'it is a CORS preflight, not an API call'
  return method === 'GET' || method === 'HEAD' ? whyNotData(entry) : undefined
}

function whyNotData({ url, status, purpose, response }: Entry): string | undefined {
  const media = parseMediaType(contentTypeOf(response))
  const isJson = bodyKind(media) === 'json'
  const isByScript = BY_SCRIPT.test(purpose)
  const isAsset =
    ASSET_PURPOSE.test(purpose) ||
    (ASSET_FILE.test(url.pathname) && (!isJson || url.pathname.endsWith('.map'))) ||
    (ASSET_TYPE.test(media.essence) && !isByScript)
  if (isAsset) return 'it is a script, style, image or other asset, not an API call'
  // An API behind a proxy fails in HTML too, so only a browser's word makes a failure a page.
  const isHtml = media.essence.includes('html')
  const isPage = PAGE_PURPOSE.test(purpose)
    ? isHtml || media.essence === ''
    : isHtml && !isByScript && status < 400
  return isPage ? 'it is a page, not an API call' : undefined
}
