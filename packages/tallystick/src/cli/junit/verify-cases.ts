import { showRoute } from '../../contract/wording/show-route.ts'
import type { Result } from '../../verify/verify-fixtures.ts'
import type { TestCase } from './test-case.ts'

/** A case for each request that was replayed, and for each bare fixture that is ignored. */
export function verifyCases(
  results: readonly Result[],
  ignored: readonly Pick<Result, 'fixture' | 'file'>[],
): TestCase[] {
  return [
    ...results.map(({ fixture, file, route, operation, variant, ok, message = '' }) => ({
      name: `${fixture}${route === undefined ? '' : ` (${showRoute({ route, operation })})`}${variant === undefined ? '' : `, ${variant}`}`,
      file,
      failures: ok ? [] : [{ type: route === undefined ? 'bare' : 'failed', message }],
    })),
    ...ignored.map(({ fixture, file }) => ({
      name: fixture,
      file,
      failures: [],
      skipped: 'bare is ignored',
    })),
  ]
}
