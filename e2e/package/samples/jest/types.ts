import { expect as imported } from '@jest/globals'
import { vary } from 'tallystick'
import { toPact } from 'tallystick/formats'
import { matchers, useMockApi } from 'tallystick/jest'
import { mockApi } from 'tallystick/msw'
import { defineFixture } from 'tallystick/resources'
import { provider } from 'tallystick/supertest'
import { createNoteFixture } from './fixtures/note.fixture'

export const entryPoints = [vary, toPact, mockApi, defineFixture, provider]

expect.extend(matchers)
imported.extend(matchers)

expect({}).toMatchFixture(createNoteFixture, { error: 'untitled' })
imported({}).toMatchFixture(createNoteFixture, { error: 'untitled' })

// @ts-expect-error: no such error
expect({}).toMatchFixture(createNoteFixture, { error: 'unknown' })
// @ts-expect-error: no such error
imported({}).toMatchFixture(createNoteFixture, { error: 'unknown' })
// @ts-expect-error: no such error
useMockApi([createNoteFixture]).use(createNoteFixture, { error: 'unknown' })
