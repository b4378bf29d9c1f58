import { isArray, own } from '../json.ts'

/** Whether a GraphQL reply's body reports errors. Some servers send null or `[]` for none. */
export function hasErrors(body: unknown): boolean {
  const errors = own(body, 'errors') ?? []
  return !isArray(errors) || errors.length > 0
}

/** A GraphQL success that has `errors` is a refusal, so among recorded replies it stands with the 400s. */
export function statusAsMeant(status: number, body: unknown): number {
  return status < 300 && hasErrors(body) ? 400 : status
}
