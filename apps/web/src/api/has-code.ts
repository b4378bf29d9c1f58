import { ApiError } from './api-error.ts'

/** Whether the API refused for this reason. A status cannot tell: a wrong password is a 401 too. */
export function hasCode(
  error: Error | null,
  code: 'NOT_FOUND' | 'UNAUTHORIZED' | 'VERSION_CONFLICT',
): boolean {
  return error instanceof ApiError && error.code === code
}
