import type { Meta, StoryObj } from '@storybook/react'
import { mock } from './mock.ts'
import { notesFixture } from './notes.fixture.ts'
import { Notes } from './notes.tsx'

export default { component: Notes } satisfies Meta

export const Empty: StoryObj = {
  beforeEach: () => mock.use(notesFixture, { variant: 'res empty' }),
}

export const Failed: StoryObj = {
  beforeEach: () => mock.use(notesFixture, { error: 'down' }),
}

export const Listed: StoryObj = {}
