// @vitest-environment happy-dom
import { composeStories, setProjectAnnotations } from '@storybook/react'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import preview from './.storybook/preview.ts'
import { mock } from './mock.ts'
import * as stories from './notes.stories.ts'

// Node has no service worker, so MSW's server takes the place of the preview's `beforeAll`.
const server = setupServer(...mock.handlers)
beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterEach(() => mock.assert())
afterAll(() => server.close())

setProjectAnnotations(preview)
const composed = composeStories(stories)

test.for([
  ['Empty', 'No notes yet'],
  ['Failed', 'Your notes could not be loaded'],
  ['Listed', 'Buy milk'],
] as const)('the story %s shows "%s"', async ([name, text]) => {
  await composed[name].run()
  await expect.poll(() => document.body.textContent).toBe(text)
})
