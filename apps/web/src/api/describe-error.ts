import { ApiError } from './api-error.ts'
import { NetworkError } from './network-error.ts'

const messageByCode = new Map<string | undefined, string>([
  ['USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL', 'That email already has an account. Sign in, or use another.'],
  ['INVALID_EMAIL_OR_PASSWORD', 'That email and password do not match. Check them and try again.'],
  ['FORBIDDEN', 'Only an admin of this workspace can do that.'],
  ['NOT_FOUND', 'This has been deleted, or is no longer shared with you.'],
  ['VERSION_CONFLICT', 'Your text is not saved yet. Compare it with the newer version, and choose.'],
  ['ALREADY_MEMBER', 'That person is already in this workspace.'],
  ['LAST_ADMIN', 'A workspace needs an admin. Add another one first.'],
  ['UNKNOWN_EMAIL', 'No account has that email. Ask them to sign up first.'],
])

const messageByStatus = new Map<number, string>([
  [400, 'The server did not accept that. Check what you entered and try again.'],
  [413, 'That is more text than the server takes. Shorten it and try again.'],
  [429, 'Too many attempts. Wait a moment, then try again.'],
])

const unexpected = 'Something went wrong on our side. Try again in a moment.'

/** What to tell the user about a failed call. The server's own wording is no part of the contract. */
export function describeError(error: Error): string {
  if (error instanceof NetworkError)
    return 'We could not reach the server. Check your connection and try again.'
  if (!(error instanceof ApiError)) return unexpected
  return messageByCode.get(error.code) ?? messageByStatus.get(error.status) ?? unexpected
}
