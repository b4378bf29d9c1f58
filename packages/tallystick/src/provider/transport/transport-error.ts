import { TallystickError } from '../../contract/errors.ts'

/** Why a request got no whole reply. */
export type TransportFailure = 'unreachable' | 'timeout' | 'cut-off' | 'garbled'

export class TransportError extends TallystickError {
  override name = 'TransportError'
  readonly failure: TransportFailure

  constructor(failure: TransportFailure, message: string) {
    super(message)
    this.failure = failure
  }
}

/** Puts a socket's error into words. `what` names the request. */
export function explainSocketError(
  error: NodeJS.ErrnoException,
  what: string,
  origin: string,
): TransportError {
  const { code = '', message } = error
  if (code === 'ECONNRESET' || code === 'EPIPE') {
    return new TransportError(
      'cut-off',
      `${what}: ${origin} closed the connection without a reply. Did the API crash?`,
    )
  }
  if (code.startsWith('HPE_')) {
    return new TransportError('garbled', `${what}: the reply from ${origin} is not valid HTTP (${message}).`)
  }
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
    const advice = 'Point NODE_EXTRA_CA_CERTS at the certificate that signed it.'
    return new TransportError(
      'unreachable',
      `${what}: the certificate of ${origin} is not trusted. ${advice}`,
    )
  }
  const cause =
    code === 'ECONNREFUSED'
      ? 'the connection was refused. Start the API, or check its port.'
      : code === 'ENOTFOUND' || code === 'EAI_AGAIN'
        ? 'its host name is unknown. Check the URL.'
        : code === 'EPROTO'
          ? 'it does not speak TLS. Try `http://`.'
          : `${message || code}.`
  return new TransportError('unreachable', `${what}: cannot reach ${origin}: ${cause}`)
}
