import type { ErrorRequestHandler } from 'express'
import type { Logger } from '../logger.ts'
import { HttpError } from './http-error.ts'

/**
 * Answers every error with `{ code, message }`. The server's own faults are logged, and their details kept
 * from the caller.
 *
 * @example
 * app.use(routes).use(answerErrors(console))
 */
export function answerErrors(logger: Logger): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error)

    const { status, body } = toHttpError(error)
    if (status >= 500) logger.error(error)
    response.status(status).json(body)
  }
}

function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error
  if (isCallersFault(error)) return new HttpError(error.status, { message: error.message })
  return new HttpError(500)
}

// Express and its body parsers mark what the caller got wrong with a 4xx `status`.
function isCallersFault(error: unknown): error is Error & { status: number } {
  if (!(error instanceof Error && 'status' in error && typeof error.status === 'number')) return false
  return error.status >= 400 && error.status < 500
}
