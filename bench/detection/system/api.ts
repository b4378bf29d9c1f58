import { randomBytes, randomUUID } from 'node:crypto'
import express, { type Express, type Response } from 'express'
import type { Store, StoredTask } from './store.ts'

const present = (task: StoredTask) => ({
  id: task.id,
  title: task.title,
  priority: task.priority,
  tags: task.tags,
  done: task.done,
  createdAt: task.createdAt.toISOString(),
})

function refuse(response: Response, status: number, code: string, message: string): void {
  response.status(status).json({ code, message })
}

export function createApi(store: Store): Express {
  const app = express()
  app.use(express.json())

  app.post('/sessions', (request, response) => {
    const { email, password } = request.body ?? {}
    const user = store.users.find((known) => known.email === email && known.password === password)
    if (!user) return refuse(response, 401, 'BAD_CREDENTIALS', 'Wrong email or password.')
    const token = randomBytes(16).toString('hex')
    store.tokens.add(token)
    response.json({ token, user: { name: user.name } })
  })

  app.use((request, response, next) => {
    const token = request.get('authorization')?.match(/^Bearer (.+)$/)?.[1]
    if (token && store.tokens.has(token)) return next()
    refuse(response, 401, 'SIGNED_OUT', 'Sign in first.')
  })

  app.post('/tasks', (request, response) => {
    const { title, priority = 1, tags = [] } = request.body ?? {}
    if (!title) return refuse(response, 422, 'TITLE_REQUIRED', 'A task needs a title.')
    if (!Number.isInteger(priority)) return refuse(response, 422, 'BAD_PRIORITY', 'Give a whole number.')
    const task = { id: randomUUID(), title, priority, tags, done: false, createdAt: new Date() }
    store.tasks.set(task.id, task)
    response.status(201).location(`/tasks/${task.id}`).json(present(task))
  })

  app.get('/tasks', (request, response) => {
    const { status, limit = 50 } = request.query
    const found = [...store.tasks.values()].filter(({ done }) => !status || done === (status === 'done'))
    response.set('x-total-count', String(found.length))
    response.json({ items: found.slice(0, Number(limit)).map(present) })
  })

  app.param('id', (_request, response, next, id: string) => {
    response.locals.task = store.tasks.get(id)
    if (response.locals.task) return next()
    refuse(response, 404, 'TASK_NOT_FOUND', 'No such task.')
  })

  app.get('/tasks/:id', (_request, response) => {
    response.json(present(response.locals.task))
  })

  app.patch('/tasks/:id', (request, response) => {
    const { task } = response.locals
    task.done = request.body?.done ?? task.done
    response.json(present(task))
  })

  app.post('/tasks/:id/views', (request, response) => {
    const source = request.body?.source
    if (!source) return refuse(response, 422, 'SOURCE_REQUIRED', 'Say where the task was opened.')
    store.views.push({ taskId: request.params.id, source })
    response.status(204).end()
  })

  return app
}
