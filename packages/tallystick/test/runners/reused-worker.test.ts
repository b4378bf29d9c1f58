import { expect, onTestFinished, test, vi } from 'vitest'
import { ReusedWorker } from '../../src/runners/vitest/reused-worker.ts'

test('gives up on a fork that never says that it has started, and stops it', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const fork = { start: vi.fn(), on: vi.fn(), send: vi.fn(), stop: vi.fn() }
  const outcome = new ReusedWorker(fork).start({ type: 'start' }).catch(({ message }) => message)

  await vi.advanceTimersByTimeAsync(59_000)
  expect(fork.stop).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1000)
  expect(await outcome).toBe('The worker did not start in 60 s.')
  expect(fork.stop).toHaveBeenCalledOnce()
})
