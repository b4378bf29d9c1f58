import type * as fixtures from '@repo/fixtures'
import type { ErrorOf } from 'tallystick'

export type ErrorBody = ErrorOf<(typeof fixtures)[keyof typeof fixtures]>

/** The server answered, but not with what was asked for. A proxy's error page has no `code`. */
export class ApiError extends Error {
  override readonly name = 'ApiError'
  readonly status: number
  readonly code: string | undefined

  constructor(status: number, body?: ErrorBody) {
    super(`The API answered with status ${status}`)
    this.status = status
    this.code = body?.code
  }
}
