import { credentials, draft, madeUp, token, user } from '../examples.ts'

const headers = { authorization: `Bearer ${token}` }
const signedIn = { 'headers.authorization': 'Bearer {session.res.token}' }
const rules = { 'res.createdAt': { format: 'date-time' } }

export const signIn = {
  route: 'POST /sessions',
  req: credentials,
  res: { user },
  generated: { token },
  errors: { wrongPassword: { status: 401, res: { code: 'BAD_CREDENTIALS' } } },
}

export const addTask = {
  route: 'POST /tasks',
  given: { session: signIn },
  headers,
  req: draft,
  status: 201,
  resHeaders: { location: `/tasks/${madeUp.id}` },
  res: { ...draft, done: false },
  generated: madeUp,
  rules: { ...rules, 'resHeaders.location': { pattern: '/tasks/[\\w-]+' } },
  bind: signedIn,
  errors: { untitled: { status: 422, res: { code: 'TITLE_REQUIRED' } } },
}

const onTask = {
  given: { session: signIn, task: addTask },
  params: { id: madeUp.id },
  headers,
  bind: { ...signedIn, 'params.id': '{task.res.id}' },
}

export const getTask = {
  route: 'GET /tasks/:id',
  ...onTask,
  res: addTask.res,
  generated: madeUp,
  rules,
  errors: { unknown: { status: 404, res: { code: 'TASK_NOT_FOUND' } } },
}

export const finishTask = {
  route: 'PATCH /tasks/:id',
  ...onTask,
  req: { done: true },
  res: { ...draft, done: true },
  generated: madeUp,
  rules,
}

export const recordView = { route: 'POST /tasks/:id/views', ...onTask, req: { source: 'list' }, status: 204 }

export const listTasks = {
  route: 'GET /tasks',
  given: { session: signIn, open: addTask, finished: 'a finished task' },
  query: { status: 'open', limit: 20 },
  headers,
  resHeaders: { 'x-total-count': '1' },
  res: { items: [addTask.res] },
  generated: { items: [madeUp] },
  rules: { 'res.items[*].createdAt': { format: 'date-time' } },
  bind: signedIn,
}
