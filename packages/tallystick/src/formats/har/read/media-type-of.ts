import { type MediaType, parseMediaType } from '../../../contract/http/media-type.ts'
import type { Half } from './read-entry.ts'

/** The header wins, as recorders guess `mimeType`. The essence is empty when neither names a type. */
export function mediaTypeOf({ headers, content }: Half): MediaType {
  const stated = [headers.get('content-type')?.[0], content.mimeType].find(
    (type): type is string => typeof type === 'string' && /^\s*[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(type),
  )
  return parseMediaType(stated ?? '')
}
