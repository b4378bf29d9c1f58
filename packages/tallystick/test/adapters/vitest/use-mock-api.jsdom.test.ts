// @vitest-environment jsdom
import { test as base, expect } from 'vitest'
import { useMockApi } from '../../../src/vitest.ts'
import { health, signUp, upload } from '../../mock/fixtures.ts'
import { testClosedNetwork } from './closed-network.ts'
import { testSharedNetwork } from './shared-network.ts'

function xhr(method: string, url: string, body?: XMLHttpRequestBodyInit, type?: string) {
  return new Promise<XMLHttpRequest>((resolve, reject) => {
    const request = new XMLHttpRequest()
    request.open(method, url)
    request.withCredentials = true
    request.setRequestHeader('x-needs-preflight', '1')
    if (type) request.setRequestHeader('content-type', type)
    request.onload = () => resolve(request)
    request.onerror = () => reject(new Error('network error'))
    request.send(body)
  })
}

function form(filename = upload.req.file.filename) {
  const data = new FormData()
  data.append('title', upload.req.title)
  data.append('file', new File([upload.req.file.text], filename, { type: upload.req.file.type }))
  return data
}

const clients = { XMLHttpRequest: async (url: string) => (await xhr('GET', url)).responseText }
const { test, baseUrl } = await testClosedNetwork(clients)
await testSharedNetwork(clients)

test('XMLHttpRequest posts to another origin, and reads the headers', async ({ api }) => {
  const reply = await xhr('POST', `${baseUrl}/sign-up`, JSON.stringify(signUp.req), 'application/json')
  expect([reply.status, reply.getResponseHeader('location')]).toEqual([201, '/users/1'])
  expect(api.calls(signUp)).toMatchObject([{ body: signUp.req }])
})

test.for([
  ['fetch', (body: FormData) => fetch(`${baseUrl}/upload`, { method: 'POST', body })],
  ['XMLHttpRequest', (body: FormData) => xhr('POST', `${baseUrl}/upload`, body)],
] as const)('%s uploads a form with a File', async ([, post], { api }) => {
  expect((await post(form())).status).toBe(200)
  void post(form('other.txt'))
  await expect(api.assert()).rejects.toThrow('`req.file.filename`')
  api.reset()
})

test('fetch sends a File as the body, under its own type', async ({ api }) => {
  api.use({ route: 'PUT /notes', headers: { 'content-type': 'text/csv' }, req: 'a,b' }, { times: 1 })
  const body = new File(['a,b'], 'notes.csv', { type: 'text/csv' })
  expect((await fetch(`${baseUrl}/notes`, { method: 'PUT', body })).status).toBe(200)
})

base.extend({ api: useMockApi([health], { baseUrl: '/api' }) })(
  'URLs may be relative to the page',
  async () => {
    expect(await (await fetch('/api/health')).json()).toEqual(health.res)
    expect(JSON.parse((await xhr('GET', '/api/health')).responseText)).toEqual(health.res)
  },
)
