import { expect, test } from 'vitest'
import { copyWorkspace } from '../support/copy-workspace.ts'

const failedWith = (text: string) => ({ passed: false, output: expect.stringContaining(text) })

// Without this, a copy that cannot run at all would look like a catch in every test below.
test.for(['api', 'web'])('the %s suite passes on an untouched copy', (side) => {
  const { passed, output } = copyWorkspace().suite(side)

  expect(passed, output).toBe(true)
})

test('a key renamed in the fixture alone fails both suites', () => {
  const { edit, suite } = copyWorkspace()

  edit('packages/fixtures/src/auth/sign-up.fixture.ts', 'emailVerified', 'email_verified')

  expect(suite('api')).toMatchObject(failedWith('email_verified'))
  expect(suite('web')).toMatchObject(failedWith('expect-account.ts'))
})

test('a key renamed in the API alone fails its suite', () => {
  const { edit, suite } = copyWorkspace()

  edit(
    'apps/api/src/auth/auth-routes.ts',
    'if (response.status < 400) return response',
    `if (response.status < 400) {
      return new Response((await response.text()).replace('emailVerified', 'email_verified'), response)
    }`,
  )

  expect(suite('api')).toMatchObject(failedWith('emailVerified'))
})

test('a client that posts to another path fails the web suite', () => {
  const { edit, suite } = copyWorkspace()

  edit('apps/web/src/api/client.ts', '/api/auth/sign-up/email', '/api/auth/signup/email')

  expect(suite('web')).toMatchObject(failedWith('POST /api/auth/signup/email'))
})

test('a client that sends another key fails the web suite', () => {
  const { edit, suite } = copyWorkspace()

  edit(
    'apps/web/src/api/client.ts',
    "'/api/auth/sign-up/email', body",
    "'/api/auth/sign-up/email', { ...body, name: undefined, fullName: body.name }",
  )

  expect(suite('web')).toMatchObject(failedWith('`req.name` is missing'))
})
