import request from 'supertest'
import { test } from 'vitest'
import { app } from './app.js'

test('gives a user', () => request(app).get('/api/users/1').expect(200))
