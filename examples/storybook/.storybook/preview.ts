import type { Preview } from '@storybook/react'
import { mock } from '../mock.ts'

export default {
  async beforeAll() {
    const { setupWorker } = await import('msw/browser')
    await setupWorker(...mock.handlers).start()
  },
  beforeEach: () => mock.reset(),
} satisfies Preview
