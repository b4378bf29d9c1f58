import { fireEvent } from '@testing-library/react'
import { onTestFinished, vi } from 'vitest'

/** Comes back to the tab a minute later, which refreshes what the page shows. */
export function returnToTab(): void {
  vi.setSystemTime(Date.now() + 60_000)
  onTestFinished(() => void vi.useRealTimers())
  fireEvent(window, new Event('visibilitychange'))
}
