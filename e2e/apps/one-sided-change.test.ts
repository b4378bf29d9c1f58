import { expect, test } from 'vitest'
import { copyRepository } from '../support/copy-repository.ts'
import { ROOT } from '../support/root.ts'
import type { Workspace } from '../support/workspace.ts'

// Every change below is to signing up, so these files are enough to turn a suite red.
const SIGN_UP_TESTS = { api: ['sign-up.spec', 'contract.spec'], web: ['sign-up-page.test'] }

function runSuite({ node }: Workspace, side: 'api' | 'web') {
  return node(
    `apps/${side}`,
    `${ROOT}/node_modules/vitest/vitest.mjs`,
    'run',
    '--bail=1',
    ...SIGN_UP_TESTS[side],
  ).ended
}

const failedWith = (text: string) => ({ code: 1, output: expect.stringContaining(text) })

// Without this, a copy that cannot run at all would look like a catch in every test below.
test.for(['api', 'web'] as const)('the %s tests pass on an untouched copy', async (side) => {
  const { code, output } = await runSuite(copyRepository(), side)

  expect(code, output).toBe(0)
})

test('a key renamed in the fixture alone fails both suites', async () => {
  const copy = copyRepository()

  copy.edit('packages/fixtures/src/auth/sign-up.fixture.ts', 'emailVerified', 'email_verified')

  expect(await runSuite(copy, 'api')).toMatchObject(failedWith('email_verified'))
  expect(await runSuite(copy, 'web')).toMatchObject(failedWith('expect-account.ts'))
})

test('a key renamed in the API alone fails its suite', async () => {
  const copy = copyRepository()

  copy.edit(
    'apps/api/src/auth/auth-routes.ts',
    'if (response.status < 400) return response',
    `if (response.status < 400) {
      return new Response((await response.text()).replace('emailVerified', 'email_verified'), response)
    }`,
  )

  expect(await runSuite(copy, 'api')).toMatchObject(failedWith('emailVerified'))
})

test('a client that posts to another path fails the web suite', async () => {
  const copy = copyRepository()

  copy.edit('apps/web/src/api/client.ts', '/api/auth/sign-up/email', '/api/auth/signup/email')

  expect(await runSuite(copy, 'web')).toMatchObject(failedWith('POST /api/auth/signup/email'))
})

test('a client that sends another key fails the web suite', async () => {
  const copy = copyRepository()

  copy.edit(
    'apps/web/src/api/client.ts',
    "'/api/auth/sign-up/email', body",
    "'/api/auth/sign-up/email', { ...body, name: undefined, fullName: body.name }",
  )

  expect(await runSuite(copy, 'web')).toMatchObject(failedWith('`req.name` is missing'))
})
