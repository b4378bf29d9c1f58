import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/root.ts'
import { project } from './team.ts'

const API = `import express from 'express'
const books = []
const TOKEN = 'k3Jd9sLq0Zx7Vb2Nw5Tr'
const shelf = express.Router()
  .use((req, res, next) =>
    req.get('authorization') === 'Bearer ' + TOKEN ? next() : res.status(401).json({ code: 'SIGNED_OUT' }))
  .get('/', (req, res) => res.json({ books, total: books.length }))
  .post('/', ({ body: { title, note = null } }, res) => {
    if (!title) return res.status(422).json({ code: 'TITLE_REQUIRED', message: 'Give it a title' })
    books.push({ id: 'book_' + (books.length + 1), title, note, shelfRow: 4, addedAt: '2030-01-15T09:00:00Z' })
    res.status(201).json(books.at(-1))
  })
  .delete('/:bookId', (req, res) => res.sendStatus(204))
export const app = express().use(express.json()).use('/api/books', shelf)
  .post('/api/login', ({ body }, res) =>
    body.password === 'Analytical-1843'
      ? res.cookie('sid', TOKEN).json({ token: TOKEN, user: { id: 1, name: 'Ada', role: 'admin' } })
      : res.status(401).json({ error: 'Wrong password' }))`

const API_TEST = `import request from 'supertest'
import { test } from 'vitest'
import { app } from './app.ts'
const logIn = (password) => request(app).post('/api/login').send({ email: 'ada@example.com', password })
test('refuses strangers', async () => {
  await logIn('not-the-password').expect(401)
  await request(app).get('/api/books').expect(401)
})
test('keeps books', async () => {
  const ada = request.agent(app).auth((await logIn('Analytical-1843')).body.token, { type: 'bearer' })
  await ada.get('/api/books').expect(200)
  await ada.post('/api/books').send({ title: 'Dune' }).expect(201)
  await ada.post('/api/books').send({ title: 'Emma', note: 'Signed' }).expect(201)
  await ada.post('/api/books').send({}).expect(422)
  await ada.get('/api/books?page=1').expect(200)
  await ada.delete('/api/books/book_1').expect(204)
})`

const webTest = (title: string) => `import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { test } from 'vitest'
const { json } = HttpResponse
const book = { id: 'b1', ${title}: 'Ulysses', note: null, addedAt: '2020-01-01T00:00:00Z' }
const server = setupServer(
  http.post('*/api/login', () => json({ token: 'mocked-token', user: { name: 'Grace' } })),
  http.get('*/api/books', () => json({ books: [book] })),
  http.post('*/api/books', () => json(book, { status: 201 })),
  http.delete('*/api/books/:id', () => new HttpResponse(null, { status: 204 })),
)
server.listen()
const call = (method, path) => fetch('http://localhost/api' + path, { method })
test('shows the shelf', () => Promise.all([call('POST', '/login'), call('GET', '/books'), call('POST', '/books')]))
test('shows a refusal', async () => {
  server.use(http.post('*/api/books', () => json({ code: 'TITLE_REQUIRED' }, { status: 422 }), { once: true }))
  await call('POST', '/books')
})
test('survives an outage', async () => {
  server.use(http.get('*/api/books', () => new HttpResponse(null, { status: 500 }), { once: true }))
  await call('GET', '/books')
})`

function library(title: string) {
  const manifest = '{ "type": "module", "devDependencies": { "vitest": "*" } }'
  const run = project({
    'package.json': '{ "type": "module", "workspaces": ["apps/*", "packages/*"] }',
    'apps/api/package.json': manifest,
    'apps/api/app.ts': API,
    'apps/api/api.test.ts': API_TEST,
    'apps/web/package.json': manifest,
    'apps/web/web.test.ts': webTest(title),
  })
  symlinkSync(join(ROOT, 'apps/api/node_modules/express'), join(run.root, 'node_modules/express'))
  return run
}

test('drafts of untouched tests pass check', async () => {
  const run = library('title')

  const { code, output, json } = await run('scan', '--write', '--json')

  const files = json().written.map(
    (path: string) => `// ${path}\n${readFileSync(join(run.root, path), 'utf8')}`,
  )
  await expect(files.join('\n')).toMatchFileSnapshot('drafts.txt')
  expect(json().notes).toEqual([expect.stringContaining('DELETE /api/books/:bookId has no draft')])
  expect(output + files.join()).not.toMatch(/k3Jd9|Analytical|mocked-token/)
  expect(code).toBe(0)
  const check = await run('check', '--json')
  expect(check.json()).toMatchObject({ findings: [], warnings: [] })
  expect(check.code).toBe(0)
})

test('a mock that scan finds stale is stale in check too', async () => {
  const run = library('name')

  expect((await run('scan', '--write')).code).toBe(1)

  expect((await run('check', '--json')).json().findings).toMatchObject([
    { code: 'stale-mock', path: 'res.name' },
    { code: 'stale-mock', path: 'res.books[*].name' },
  ])
})
