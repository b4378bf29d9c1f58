import { isHash, looksRandom } from '../../../contract/credentials/is-credential.ts'
import { FORMATS } from '../../../contract/match/formats.ts'

const ID_NAME =
  /(^|[_\-.@$])(id|ids|uuid|guid|etag|cursor|nonce|ID|Id)$|[a-z\d](Ids?|IDs?|Uuid|UUID|Guid|Cursor)$/
const TIME_NAME =
  /(^|[_-])(_|t|at|ts|time|date|created|updated|modified|expires|exp|iat)$|[a-z](At|Time|Date)$|[tT]imestamp/
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d|[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:|\/Date\()[\w:.+\-)/ ]*$/
const STAMP_NAME = /(_at|[a-z]At)$|timestamp|^(created|updated|modified|expires)/
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i
/** 2001, in seconds since the epoch. */
const EARLIEST_TIME = 1e9

/** Whether a value is an id or a time, by its looks or by its key. */
export function isMadeUp(key: string, value: unknown): boolean {
  if (typeof value === 'number') return ID_NAME.test(key) || isEpoch(key, value)
  if (typeof value !== 'string' || value === '') return false
  if (ID_NAME.test(key) || DATE_TIME.test(value) || isEpoch(key, Number(value))) return true
  return (value.length < 500 && UUID.test(value)) || (STAMP_NAME.test(key) && /^\d/.test(value))
}

function isEpoch(key: string, value: number): boolean {
  return value >= EARLIEST_TIME && TIME_NAME.test(key)
}

/** Whether a path's segment is an id: a number, a UUID, a hash, `cus_9s6XKzkNRiz8i3` or the like. */
export function looksLikeId(text: string): boolean {
  if (/^\d+$/.test(text) || FORMATS.uuid(text)) return true
  return isHash(text) || /^([a-z]{2,8}_\d+|[A-Z]{2,8}[-_]\d{2,}|\d+(,\d+)+)$/.test(text) || looksRandom(text)
}
