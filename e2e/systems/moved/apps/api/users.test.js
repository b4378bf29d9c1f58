import { provider } from 'tallystick/supertest'
import { test } from 'vitest'
import { getUserFixture } from '../../packages/fixtures/src/users/get.fixture.js'
import { app } from './app.js'

test('gives a user', () => provider(app).verify(getUserFixture))
