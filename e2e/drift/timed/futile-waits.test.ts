// @vitest-environment jsdom
import { execFile } from 'node:child_process'
import { pbkdf2 } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { waitFor } from '@testing-library/dom'
import { expect, onTestFinished, test } from 'vitest'
import { watchWaits } from '../../../packages/tallystick/src/runners/probe/watch-waits.ts'

/** Whether a wait for this work outlasts it, where a futile one is ended at once. */
async function outlasts(work: () => Promise<unknown>, isBusy = () => false): Promise<boolean> {
  onTestFinished(watchWaits({ isBusy, onFutile: (timeOut) => timeOut() }))
  let isDone = false
  void work().then(() => {
    isDone = true
  })
  // Far past the test's own time-out, which was set before the watch began.
  await waitFor(() => expect(isDone).toBe(true), { timeout: 1e8 }).catch(() => {})
  return isDone
}

test('a wait that nothing is left to end times out at once', async () => {
  expect(await outlasts(() => new Promise(() => {}))).toBe(false)
})

test('so does one whose only hope is a timer past its deadline', async () => {
  expect(await outlasts(() => sleep(2e8, undefined, { ref: false }))).toBe(false)
})

test('a wait goes on for a reply, though the timers of fetch are passed over', async () => {
  // Set before the watch begins, so that only the socket tells of the request.
  const late = sleep(800)
  const server = createServer((_, response) => void late.then(() => response.end()))
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())

  expect(await outlasts(() => fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`))).toBe(true)
})

test.for([
  ['a timer', () => sleep(500)],
  ['a timer that keeps nothing alive', () => sleep(500, undefined, { ref: false })],
  ['one timer after another', () => sleep(250).then(() => sleep(250))],
  ['a process', () => promisify(execFile)(process.execPath, ['-e', 'setTimeout(() => {}, 500)'])],
  ['a thread', () => promisify(pbkdf2)('password', 'salt', 1e6, 64, 'sha512')],
] as const)('a wait goes on for %s', async ([, work]) => {
  expect(await outlasts(work)).toBe(true)
})

test('a wait goes on while the runner is busy', async () => {
  // Set before the watch begins, so that only the runner knows of it.
  const hidden = sleep(500)

  expect(
    await outlasts(
      () => hidden,
      () => true,
    ),
  ).toBe(true)
})
