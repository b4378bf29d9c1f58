import { expect, test } from 'vitest'
import { holesIn, project, team } from './team.ts'

const manifest = (name: string, ...uses: string[]) =>
  JSON.stringify({
    name,
    type: 'module',
    scripts: { test: 'vitest run' },
    devDependencies: Object.fromEntries(['vitest', ...uses].map((each) => [each, '*'])),
  })

/** Neither side ever ends a stream, or hangs up. */
const API = `
import { createServer } from 'node:http'
import { test } from 'vitest'
const server = createServer((_, response) =>
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write('event: price\\ndata: {"cents":5}\\n\\n'),
)
test.for(['fed', 'sse', 'unreached'])('%s', async (path) => {
  if (!server.listening) await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  await (await fetch('http://127.0.0.1:' + server.address().port + '/' + path)).body.getReader().read()
})
`
const WEB = `
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { sse } from 'msw/sse'
import { expect, test } from 'vitest'
globalThis.EventSource ??= class {}
const sending = (text) => () =>
  new HttpResponse(new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from(text)) }), {
    headers: { 'content-type': 'text/event-stream' },
  })
setupServer(
  http.get('http://localhost/fed', sending('event: price\\ndata: {"cents":1}\\n\\n')),
  sse('http://localhost/sse', ({ client }) => client.send({ event: 'price', data: { amount: 1 } })),
  http.get('http://localhost/unreached', sending('event: quote\\ndata: {"cents":1}\\n\\n')),
).listen()
test.for(['fed', 'sse'])('%s', async (path) => {
  const { body } = await fetch('http://localhost/' + path, { headers: { accept: 'text/event-stream' } })
  expect(Buffer.from((await body.getReader().read()).value).toString()).toContain('price')
})
`

test('`scan` compares streams that never end, and `check` holds both sides to its drafts', async () => {
  const run = project({
    'package.json': JSON.stringify({ type: 'module', workspaces: ['api', 'web'] }),
    'api/package.json': manifest('api', 'supertest'),
    'api/a.test.js': API,
    'web/package.json': manifest('web', 'msw'),
    'web/a.test.js': WEB,
  })
  const scan = await run('scan', '--write', '--json', '--provider', 'api', '--consumer', 'web')
  expect(scan.json().findings, scan.output).toMatchObject([
    { route: 'GET /sse', path: 'res[0].data.amount' },
    { route: 'GET /unreached', path: 'res[0].event' },
  ])

  const check = await run('check', '--json')
  const { findings, rows } = check.json()
  expect(
    findings.filter(({ code }: { code: string }) => code === 'stale-mock'),
    check.output,
  ).toMatchObject([{ path: 'res[*].data.amount' }, { path: 'res[*].event' }])
  expect(rows).toContainEqual(
    expect.objectContaining({ route: 'GET /fed', verifiedBy: ['api'], servedTo: ['web'] }),
  )
})

test("`drift` finds an event's name and key that a client ignores, and a key that it reads unstated", async () => {
  const resHeaders = { 'content-type': 'text/event-stream' }
  const run = team({
    fixtures: {
      feed: { route: 'GET /feed', resHeaders, res: [{ event: 'tick', data: { n: 1, spare: 2 } }] },
    },
    config: { provider: 'api', consumers: ['web'] },
    tests: {
      'api/a.test.js': `test('sends', () => provider((request, response) => response
        .writeHead(request.url === '/feed' ? 200 : 404, ${JSON.stringify(resHeaders)})
        .write('event: tick\\ndata: {"n":1,"spare":2,"more":3}\\n\\n')).verify(fixtures.feed))`,
      'web/a.test.js': `clientTest('reads', async ({ api }) => {
        const text = await (await fetch('http://localhost/feed')).text()
        const { n, more = 0 } = JSON.parse(/data: (.*)/.exec(text)[1])
        expect(n + more).toBe(1)
      })`,
    },
  })
  const result = (await run('drift', '--strict', '--json')).json()
  expect(holesIn(result)).toEqual({
    'feed rename res[*].data.spare': ['client-unused'],
    'feed revalue res[*].event': ['client-unused'],
  })
  expect(result.unstated).toMatchObject([{ path: 'res[*].data.more' }])
})
