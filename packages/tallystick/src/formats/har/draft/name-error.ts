import { own } from '../../../contract/json.ts'
import type { Call } from '../mark/mark-call.ts'

const STATUS_NAMES: Record<number, string> = {
  400: 'badRequest',
  401: 'unauthorized',
  402: 'paymentRequired',
  403: 'forbidden',
  404: 'notFound',
  405: 'methodNotAllowed',
  409: 'conflict',
  410: 'gone',
  413: 'tooLarge',
  415: 'unsupportedMediaType',
  422: 'unprocessable',
  429: 'tooManyRequests',
  500: 'serverError',
  502: 'badGateway',
  503: 'unavailable',
  504: 'gatewayTimeout',
}

/** A failure's name: from its body's own code, such as `OUT_OF_STOCK`, or else from its status. */
export function nameError({ status, res }: Call): string {
  const ofGraphql = own(own(own(own(res, 'errors'), 0), 'extensions'), 'code')
  const code = [ofGraphql, own(res, 'code'), own(own(res, 'error'), 'code'), own(res, 'error')].find(
    (each): each is string => typeof each === 'string' && /^[a-z][a-z_.-]{2,40}$/i.test(each),
  )
  if (code === undefined) return STATUS_NAMES[status] ?? (status < 300 ? 'failed' : `status${status}`)
  return code
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/[_.-]+(.?)/g, (_, letter: string) => letter.toUpperCase())
}
