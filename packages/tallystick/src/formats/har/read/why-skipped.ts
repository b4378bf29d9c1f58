import { bodyKind } from '../../../contract/http/media-type.ts'
import { mediaTypeOf } from './media-type-of.ts'
import type { Entry } from './read-entry.ts'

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
  if (status === 0) return 'it has no reply with a status, as when a request fails or is cancelled'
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
  const media = mediaTypeOf(response)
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
