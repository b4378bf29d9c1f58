import { AssertionError } from 'node:assert'

/** The verifier rejects alike for a mismatch and for a state or a connection that failed. */
export function rethrowFromVerifier(error: Error): never {
  const start = error.message.indexOf('{')
  if (start < 0) throw error
  const { errors }: { errors: { mismatch: { type: string } }[] } = JSON.parse(error.message.slice(start))
  const isMismatch = errors.length > 0 && errors.every(({ mismatch }) => mismatch.type === 'mismatches')
  throw isMismatch ? new AssertionError({ message: JSON.stringify(errors) }) : error
}

/** The mock reports a mismatch as a plain Error, which would pass for a crash. */
export function rethrowFromMock(error: Error): never {
  const isMismatch = error.message.startsWith('Test failed for the following reasons')
  throw isMismatch ? new AssertionError({ message: error.message }) : error
}
