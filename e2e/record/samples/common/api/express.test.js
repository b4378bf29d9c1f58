import express from 'express'
import request from 'supertest'

const notes = express.Router().get('/notes/:id', (_, response) => response.json({ id: 'real' }))
const app = express().use('/express/:team', notes)

test('answers under fake timers, after the set-up file', async () => {
  const { runner } = globalThis
  runner.useFakeTimers({ now: 0, toFake: ['Date'], doNotFake: ['nextTick', 'setImmediate', 'setTimeout'] })
  runner.resetModules()
  await request(app).get('/express/a/notes/1').expect(200)
  runner.useRealTimers()
  expect(globalThis.isSetUp).toBe(true)
})

test('is red', async () => {
  await request(app).get('/express/b/notes/2').expect(404)
})
