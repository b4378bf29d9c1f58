import { isArray, own } from '../json.ts'

/** Whether a GraphQL reply's body reports errors. Some servers send null or `[]` for none. */
export function hasErrors(body: unknown): boolean {
  const errors = own(body, 'errors') ?? []
  return !isArray(errors) || errors.length > 0
}
