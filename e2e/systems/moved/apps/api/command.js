import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { provider } from 'tallystick/supertest'
import { getUserFixture } from '../../packages/fixtures/src/users/get.fixture.js'
import { app } from './app.js'

assert.deepEqual(process.argv.slice(2), JSON.parse(readFileSync('args.json', 'utf8')))
await provider(app).verify(getUserFixture)
