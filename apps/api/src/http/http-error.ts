import { STATUS_CODES } from 'node:http'

/**
 * An error that is meant for the caller. Its code is the name of its status.
 *
 * @example
 * new HttpError(404).body // { code: 'NOT_FOUND', message: 'Not Found' }
 */
export class HttpError extends Error {
  readonly status: number
  readonly body: { code: string; message: string }

  constructor(status: number, { message, cause }: { message?: string; cause?: unknown } = {}) {
    const statusText = STATUS_CODES[status] ?? 'Error'
    super(message ?? statusText, { cause })
    this.status = status
    this.body = { code: statusText.toUpperCase().replaceAll(/\W+/g, '_'), message: this.message }
  }
}
