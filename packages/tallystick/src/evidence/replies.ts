// How `update` learns what the API sent for each fixture that a test verified.
import type { HttpCall } from '../contract/credentials/redactor.ts'
import type { Fixture, Mismatch } from '../contract/fixture.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import { originalOf } from '../contract/overrides/vary.ts'
import { fingerprint } from './evidence.ts'

/** The environment variable that names the folder for responses. `update` makes it, and removes it when it ends. */
export const REPLIES = 'TALLYSTICK_REPLIES'
/** While this file is in that folder, a test goes on past a response that does not match, as it does under `-u`. */
export const ACCEPT_FILE = 'accept-replies'

/**
 * How much a response says of its fixture.
 * - `exact`: the test expected the fixture's own values.
 * - `types`: the request had other values, so only the response's keys and types count.
 * - `other-reply`: the test expected a response of its own, which may even lack keys.
 */
export type Basis = 'exact' | 'types' | 'other-reply'

/** A response of the real API. It may hold credentials. */
export interface Sample extends HttpCall {
  response: ResponseMessage
  basis: Basis
  /** What its test found wrong with it. */
  mismatches: readonly Pick<Mismatch, 'path' | 'message'>[]
  /** It was recorded on its way, and its test named no fixture. */
  isObserved?: true
  /** Each `unique` example, and what was sent in its place. */
  fresh?: ReadonlyMap<string, string> | undefined
}

export interface ReportedReply extends Sample {
  /** Fingerprints: the fixture's, and for a `vary` copy its original's. */
  fixture: string
  original?: string | undefined
  error: string | undefined
}

/** Whether `update` lets tests pass despite mismatches, so that no test counts as verifying a fixture. */
export function isUpdating(): boolean {
  const folder = globalThis.process?.env?.[REPLIES]
  return Boolean(folder) && process.getBuiltinModule('node:fs').existsSync(`${folder}/${ACCEPT_FILE}`)
}

/** Hands a response to `update`, if that is what runs the tests. Returns whether the test may go on, whatever its mismatches. */
export function reportReply(reply: Sample & { fixture: Fixture; error: string | undefined }): boolean {
  const folder = globalThis.process?.env?.[REPLIES]
  if (!folder) return false
  const { fixture, response, mismatches } = reply
  const { status, headers, body } = response
  const original = originalOf(fixture)
  const reported: ReportedReply = {
    ...reply,
    fixture: fingerprint(fixture),
    original: original && fingerprint(original),
    response: { status, headers, body },
    mismatches: mismatches.map(({ path, message }) => ({ path, message })),
  }
  const { appendFileSync, existsSync } = process.getBuiltinModule('node:fs')
  if (!existsSync(folder)) return false
  const line = process.getBuiltinModule('node:v8').serialize(reported).toString('base64')
  const { threadId } = process.getBuiltinModule('node:worker_threads')
  appendFileSync(`${folder}/${process.pid}-${threadId}.replies`, `${line}\n`, { mode: 0o600 })
  const isRefused = status >= 300 && mismatches.some(({ path }) => path === 'status')
  return !isRefused && isUpdating()
}
