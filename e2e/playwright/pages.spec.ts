import { expect, type Page } from '@playwright/test'
import { useMockApi } from 'tallystick/playwright'
import { createNote, expectedToFail, listNotes } from './notes.fixture.ts'
import { test } from './test.ts'

const get = (page: Page, url: string) => page.evaluate(async (to) => (await fetch(to)).text(), url)
const post = (page: Page, body: object) =>
  page.evaluate(async (sent) => {
    const headers = { 'content-type': 'application/json' }
    return (await fetch('/notes', { method: 'POST', headers, body: JSON.stringify(sent) })).json()
  }, body)

test('a page loads, though the API has its path', async ({ page, api }) => {
  await expect(page).toHaveTitle('Notes')
  expect(await post(page, { title: 'Milk' })).toEqual({ id: 'n1' })
  expect(api.calls(createNote).map(({ body }) => body.title)).toEqual(['Milk'])
})

test('an error is served for as many times as was said', async ({ page, api }) => {
  api.use(listNotes, { error: 'down', times: 1 })
  expect([await get(page, '/notes'), await get(page, '/notes')]).toEqual(['{"code":"DOWN"}', '["Milk"]'])
})

test('`assert` says what broke the contract, and `reset` forgets it', async ({ page, api }) => {
  await post(page, { name: 'Milk' })
  await expect(api.assert()).rejects.toThrow('`req.title` is missing')
  api.reset()
})

test.fail('a broken request fails the test, though nothing waits for it', async ({ page }) => {
  await get(page, '/expected-to-fail')
  await page.evaluate(() => void fetch(`/expected-to-fail/more`))
})

test('another origin sets cookies, gets them back and shows its headers', async ({
  page,
  api,
  secondSite,
}) => {
  const otherOrigin = `${secondSite}/session`
  api.use({ route: 'PUT /session', resHeaders: { 'set-cookie': ['a=1', 'b=2'], 'x-user': 'ada' } })
  api.use({ route: 'GET /session', headers: { cookie: 'a=1; b=2' }, res: 'in' })
  const seen = await page.evaluate(async (url) => {
    const { headers } = await fetch(url, { method: 'PUT', credentials: 'include' })
    return [headers.get('x-user'), await (await fetch(url, { credentials: 'include' })).text()]
  }, otherOrigin)
  expect(seen).toEqual(['ada', 'in'])
})

test('bytes and files pass unchanged', async ({ page, api }) => {
  api.use({
    route: 'POST /files',
    headers: { 'content-type': 'multipart/form-data' },
    req: { file: { filename: 'a.bin', type: 'image/png', base64: '/wCA' } },
    resHeaders: { 'content-type': 'image/png' },
    res: { base64: '/wCA' },
  })
  const bytes = await page.evaluate(async () => {
    const body = new FormData()
    body.set('file', new File([new Uint8Array([255, 0, 128])], 'a.bin', { type: 'image/png' }))
    return [...new Uint8Array(await (await fetch('/files', { method: 'POST', body })).arrayBuffer())]
  })
  expect(bytes).toEqual([255, 0, 128])
})

test('a delayed reply comes, and an endless one holds nothing up', async ({ page, api }) => {
  api.use(expectedToFail, { delay: Infinity })
  api.use({ route: 'GET /slow', res: 'late' }, { delay: 100 })
  const first = await page.evaluate(() =>
    Promise.race([fetch('/expected-to-fail'), fetch('/slow')]).then(({ url }) => url),
  )
  expect(first).toMatch(/\/slow$/)
})

test('a popup is served too', async ({ page }) => {
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('/help'))])
  await expect(popup).toHaveTitle('Notes')
  expect(await get(popup, '/notes')).toBe('["Milk"]')
})

test('a request is checked, though its page closes before the answer', async ({ context, page, api }) => {
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('/help'))])
  await popup.waitForLoadState()
  const closed = popup.waitForEvent('close')
  await context.route('/unknown', async (route) => {
    await Promise.allSettled([closed, popup.evaluate(() => close())])
    await route.fallback()
  })
  await Promise.all([closed, popup.evaluate(() => void fetch('/unknown'))])
  await expect(api.assert()).rejects.toThrow('No fixture has the route GET /unknown')
  api.reset()
})

const narrowed = test.extend({ api: useMockApi([listNotes], { baseUrl: '/api', unknownRoutes: 'next' }) })

narrowed('what `baseUrl` and `unknownRoutes` leave goes to the server', async ({ page }) => {
  expect(await get(page, '/api/notes')).toBe('["Milk"]')
  expect(await get(page, '/notes')).toContain('<script')
  expect(await get(page, '/api/other')).toContain('<script')
})

const ticks = {
  route: 'GET /ticks',
  resHeaders: { 'content-type': 'text/event-stream' },
  res: [{ event: 'tick', data: { n: 1 } }, { data: 'two\nlines' }],
}

test('an EventSource gets the events', async ({ page, api }) => {
  api.use(ticks, { open: true })
  const heard = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const [source, data] = [new EventSource('/ticks'), [] as unknown[]]
        for (const name of ['tick', 'message'])
          source.addEventListener(name, (event) => data.push((event as MessageEvent).data))
        source.addEventListener('error', () => resolve(data))
      }),
  )
  expect(heard).toEqual(['{"n":1}', 'two\nlines'])
})

test('`interval` is refused, since the events would arrive together', ({ api }) => {
  expect(() => api.use(ticks, { interval: 200 })).toThrow('`interval` cannot pace its events')
})

test('a request is checked, whatever its cookies and credentials', async ({ page, api }) => {
  await page.evaluate(() => void Reflect.set(document, 'cookie', 'name=日本'))
  expect(await get(page, '/notes')).toBe('["Milk"]')
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const request = Object.assign(new XMLHttpRequest(), { onloadend: resolve })
        request.open('GET', '/unknown', true, 'ada', 'secret')
        request.send()
      }),
  )
  await expect(api.assert()).rejects.toThrow('No fixture has the route GET /unknown')
  api.reset()
})
