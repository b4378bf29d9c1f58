import { fork } from 'node:child_process'
import { once } from 'node:events'
import request from 'supertest'

test('answers from a child process', async () => {
  const child = fork(process.env.CHILD_SERVER, { execArgv: [] })
  const [port] = await once(child, 'message')
  await request(`http://127.0.0.1:${port}`).get('/child/notes').expect(200)
  child.disconnect()
  await once(child, 'exit')
})
