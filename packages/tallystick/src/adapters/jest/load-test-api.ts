import { createRequire } from 'node:module'
import { TallystickError } from '../../contract/errors.ts'
import type { createTestApi } from '../../mock/msw/create-test-api.ts'

/** The last release that Jest can `require`: later ones depend on ES modules. */
const LAST_COMMONJS = 'msw@2.11.2'

/** Loads MSW, which is an optional peer, and says what to do where Jest cannot. */
export async function loadTestApi(): Promise<typeof createTestApi> {
  const version = mswVersion()
  if (version === undefined || /^([01]|2\.[01])\./.test(version)) {
    const found = version === undefined ? 'none is installed' : `this is MSW ${version}`
    throw new TallystickError(
      `\`useMockApi\` needs MSW 2.2 or later, and ${found}: install \`${LAST_COMMONJS}\`.`,
    )
  }
  try {
    return (await import('../../mock/msw/create-test-api.ts')).createTestApi
  } catch (error) {
    if (globalThis.Response === undefined) {
      throw new TallystickError(
        "MSW needs the `fetch` globals that Jest's jsdom environment leaves out: install `jest-fixed-jsdom`, and make it your `testEnvironment`.",
      )
    }
    if (isUnloadableModule(error)) {
      throw new TallystickError(
        `MSW ${version} has ES modules, which Jest cannot load from CommonJS: install \`${LAST_COMMONJS}\`, or run these tests as ES modules.`,
      )
    }
    throw error
  }
}

function mswVersion(): string | undefined {
  try {
    return createRequire(import.meta.url)('msw/package.json').version
  } catch {
    return undefined
  }
}

/** Jest 29 reads an ES module as a script, and fails on its syntax. */
function isUnloadableModule(error: unknown): boolean {
  const { name, code } = Object(error)
  return name === 'SyntaxError' || code === 'ERR_REQUIRE_ESM'
}
