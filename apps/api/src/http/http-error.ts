import { STATUS_CODES } from 'node:http'

type Details = { code?: string; message?: string; cause?: unknown }

/**
 * An error that is meant for the caller. Its code is the name of its status, unless one is given.
 *
 * @example
 * new HttpError(404).body // { code: 'NOT_FOUND', message: 'Not Found' }
 */
export class HttpError extends Error {
  readonly status: number
  readonly body: { code: string; message: string }

  constructor(status: number, { code, message, cause }: Details = {}) {
    const statusText = STATUS_CODES[status] ?? 'Error'
    super(message ?? statusText, { cause })
    this.status = status
    this.body = { code: code ?? statusText.toUpperCase().replaceAll(/\W+/g, '_'), message: this.message }
  }
}
