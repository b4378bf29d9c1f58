/** One error stays itself. Several become an AggregateError that lists them, since few runners print `errors`. */
export function combineErrors(errors: readonly unknown[]): unknown {
  if (errors.length === 1) return errors[0]
  const lines = errors.map((error) => `  - ${error instanceof Error ? error.message : String(error)}`)
  return new AggregateError(errors, [`${errors.length} errors in resources:`, ...lines].join('\n'))
}
