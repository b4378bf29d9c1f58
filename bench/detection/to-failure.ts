/** Only a failed assertion or a broken contract is a verdict. Any other error ends the run. */
export function toFailure(error: unknown): string {
  if (error instanceof Error && ['AssertionError', 'ContractError'].includes(error.name)) return error.message
  throw error
}
