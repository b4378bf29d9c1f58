import { randomUUID } from 'node:crypto'
import express, { type Express } from 'express'
import type { Store } from './store.ts'

const FORMATS = ['print', 'ebook', 'audio']
const DUE = '2030-01-15'

export function createApi({ member, books, sessions, loans }: Store): Express {
  const app = express()
  app.use(express.json())

  app.post('/auth/sessions', (request, response) => {
    if (request.body?.email !== member.email) return void response.sendStatus(401)
    const [sid, csrf] = [randomUUID(), randomUUID()]
    sessions.set(sid, csrf)
    response.set('set-cookie', `sid=${sid}; Path=/; HttpOnly`).json({ csrf })
  })

  app.use((request, response, next) => {
    const csrf = sessions.get(request.get('cookie')?.match(/\bsid=([\w-]+)/)?.[1] ?? '')
    if (!csrf) return void response.sendStatus(401)
    if (request.method !== 'GET' && request.get('x-csrf-token') !== csrf) return void response.sendStatus(403)
    next()
  })

  app.get('/me', (_request, response) => {
    response.json({ name: member.name, status: 'active', plan: member.plan, avatar: member.avatar })
  })

  app.post('/loans', (request, response) => {
    const { title, format, note = '' } = request.body ?? {}
    const isValid = books.has(title) && FORMATS.includes(format) && typeof note === 'string'
    if (isValid) loans.push({ title, format })
    response.status(isValid ? 201 : 422).end()
  })

  app.get('/loans', (_request, response) => {
    response.set('x-total-count', String(loans.length))
    response.json({ loans: loans.map((loan) => ({ authors: books.get(loan.title), due: DUE })) })
  })

  return app
}
