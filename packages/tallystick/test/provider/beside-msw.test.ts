import { setupServer } from 'msw/node'
import { test as base, expect, onTestFinished } from 'vitest'
import { mockApi } from '../../src/msw.ts'
import { provider } from '../../src/supertest.ts'
import { useMockApi } from '../../src/vitest.ts'
import { echo, serve } from './serve.ts'

const save = { route: 'POST /save', req: { name: 'Ada' }, res: { body: { name: 'Ada' } } }
const test = base.extend({ api: useMockApi([save]) })

test.for(['listener', 'server', 'url'])(
  'verify reaches a real %s while the mock listens',
  async (kind, { api }) => {
    const listener = echo((app) => app.post('/login', (_, res) => res.cookie('sid', '1').end()))
    const real = provider({ listener, ...(await serve(listener)) }[kind])
    const first = await real.verify(save, { given: { login: { route: 'POST /login' } } })
    const second = await real.verify(save)
    expect(first.body).toMatchObject({ url: '/save', headers: { cookie: 'sid=1' } })
    expect(second.body.headers).not.toHaveProperty('cookie')
    expect(api.calls(save)).toEqual([])
  },
)

test('the mock cannot stand in for a broken API', async () => {
  await expect(provider((_, res) => res.writeHead(404).end()).verify(save)).rejects.toThrow('404')
})

base('a provider outlives the starts and stops of a mock', async () => {
  const real = provider((await serve(echo())).url)
  const mock = setupServer(...mockApi([save]).handlers)
  onTestFinished(() => mock.close())
  for (const step of [() => {}, () => mock.listen(), () => mock.close(), () => mock.listen()]) {
    await step()
    expect((await real.verify(save)).body).toHaveProperty('url', '/save')
  }
})
