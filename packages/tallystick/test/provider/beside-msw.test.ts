import http from 'node:http'
import * as msw from 'msw'
import { setupServer } from 'msw/node'
import supertest from 'supertest'
import { test as base, expect, onTestFinished, vi } from 'vitest'
import { mockApi } from '../../src/msw.ts'
import { provider } from '../../src/supertest.ts'
import { matchers, useMockApi } from '../../src/vitest.ts'
import { answering, echo, serve } from './serve.ts'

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

base.for(['listener', 'server', 'url'])("a project's own handler never answers for a %s", async (kind) => {
  const drifted = answering({ title: 'Ada' })
  const target = { listener: drifted, ...(await serve(drifted)) }[kind]
  const madeBefore = provider(target)
  const seen: string[] = []
  const server = setupServer(msw.http.all('*', () => msw.HttpResponse.json(save.res)))
  server.events.on('request:start', ({ request }) => void seen.push(request.url))
  server.listen()
  onTestFinished(() => server.close())
  vi.resetModules()
  const loadedAfter = (await import('../../src/supertest.ts')).provider(target)

  await expect(madeBefore.verify(save)).rejects.toThrow('res.body')
  await expect(loadedAfter.verify(save)).rejects.toThrow('res.body')
  expect(seen).toEqual([])
})

test("a gateway that passes verify's headers on is mocked", async ({ api }) => {
  const vendor = await serve(answering({ from: 'the network' }))
  const gateway = provider((request, response) => {
    const { host, ...headers } = request.headers
    const onward = http.request(`${vendor.url}/save`, { method: 'POST', headers }, (reply) => {
      reply.pipe(response.writeHead(200, reply.headers))
    })
    request.pipe(onward)
  })
  await gateway.verify(save)
  expect(api.calls(save)).toMatchObject([{ headers: { 'x-tallystick-verify': '1' } }])
})

test('`toMatchFixture` refuses a call that a mock answered, and takes one that it let through', async ({
  api,
}) => {
  const call = () => supertest(echo()).post('/save').send(save.req)
  const matches = async () => matchers.toMatchFixture(await call(), save).pass
  await expect(matches()).rejects.toThrow('A mock answered this call')
  api.server.use(msw.http.post('*/save', () => msw.HttpResponse.json(save.res)))
  await expect(matches()).rejects.toThrow('A mock answered this call')
  api.server.use(msw.http.post('*/save', () => msw.passthrough()))
  expect(await matches()).toBe(true)
})

base('`toMatchFixture` takes the reply of a server that sends no date', async () => {
  const app = echo((routes) => routes.use((_, res, next) => next(void res.removeHeader('date'))))
  const response = await supertest(app).post('/save').send(save.req)
  expect(response.headers).not.toHaveProperty('date')
  expect(matchers.toMatchFixture(response, save).pass).toBe(true)
})
