import { format } from 'node:util'
import * as fixtures from '@repo/fixtures'
import { cleanup, render } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useMockApi } from 'tallystick/vitest'
import { test as base, expect, vi } from 'vitest'
import { App } from '../src/app.tsx'

/**
 * Vitest's `test`, with the whole app running against the fixtures. A request that breaks the contract
 * fails the test, and so does a console error. The visitor is signed in unless the test says otherwise.
 *
 * @example
 * test('asks a visitor to sign in', async ({ api, visit }) => {
 *   api.use(signedOutSessionFixture)
 *   visit('/')
 *   expect(await screen.findByText('Pick up where you left off.')).toBeVisible()
 * })
 */
export const test = base
  .extend('consoleGuard', { auto: true }, ({}, { onCleanup }) => {
    const spy = vi.spyOn(console, 'error')
    onCleanup(() => {
      const errors = spy.mock.calls.map((args) => format(...args))
      spy.mockRestore()
      expect(errors, 'unexpected console errors').toEqual([])
    })
  })
  .extend({ api: useMockApi(fixtures) })
  .extend('user', () => userEvent.setup({ delay: null }))
  .extend('visit', ({}, { onCleanup }) => {
    onCleanup(() => {
      cleanup()
      localStorage.clear()
    })
    return (path: string): void => {
      // A second visit is a reload.
      cleanup()
      history.replaceState(null, '', path)
      render(<App />)
    }
  })
