import { provider } from 'tallystick/supertest'
import { test } from 'vitest'
import { chatFixture, pricesFixture } from '../fixtures/streams.fixture.ts'
import { app } from './app.ts'

const api = provider(app)

test('streams prices', () => api.verify(pricesFixture))

test('streams an answer', () => api.verify(chatFixture))
