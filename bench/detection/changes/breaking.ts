import { type Change, changesTo } from './change.ts'

const api = changesTo('api', [
  ['field', 'Renames `title` to `name`', 'title: task.title', 'name: task.title'],
  ['field', 'Drops `tags`', 'tags: task.tags,', ''],
  ['field', 'Renames the list key `items` to `data`', '{ items: found', '{ data: found'],
  ['field', 'Reads `username` in place of `email`', 'const { email,', 'const { username: email,'],
  ['type', 'Sends `priority` as a string', 'task.priority', 'String(task.priority)'],
  ['type', 'Sends `done` as 0 or 1', 'done: task.done', 'done: Number(task.done)'],
  ['made-up value', 'Renames `id` to `_id`', 'id: task.id', '_id: task.id'],
  ['made-up value', 'Renames `token` to `accessToken`', '{ token, user', '{ accessToken: token, user'],
  ['made-up value', 'Sends `createdAt` in Unix seconds', '.toISOString()', '.getTime() / 1000'],
  ['made-up value', 'Sends `createdAt` as a local date', '.toISOString()', ".toLocaleDateString('en-GB')"],
  ['status', 'Answers a new task with 200, not 201', 'status(201)', 'status(200)'],
  ['path', 'Moves `/sessions` to `/login`', "'/sessions'", "'/login'"],
  ['path', 'Takes PUT in place of PATCH', 'app.patch(', 'app.put('],
  ['query', 'Reads the filter from `state`', '{ status, limit', '{ state: status, limit'],
  ['error', 'Answers a wrong password with 400, not 401', "401, 'BAD_CRED", "400, 'BAD_CRED"],
  ['error', 'Renames the code of an error', "'TITLE_REQUIRED'", "'VALIDATION_FAILED'"],
  ['header', 'Drops `Location`', `.location(\`/tasks/\${task.id}\`)`, ''],
  ['header', 'Renames `X-Total-Count`', "'x-total-count'", "'x-total'"],
])

const client = changesTo('client', [
  ['key', 'Sends `username` in place of `email`', "', { email,", "', { username: email,"],
  ['key', 'Sends `priority` as a string', "', { title, priority", "', { title, priority: String(priority)"],
  ['key', 'Reads `user.fullName`', 'session.user.name', 'session.user.fullName'],
  ['path', 'Posts to `/task`', "'POST', '/tasks'", "'POST', '/task'"],
  ['method', 'Sends PUT in place of PATCH', "'PATCH'", "'PUT'"],
  ['query', 'Renames `status` to `state`', "status: 'open'", "state: 'open'"],
  ['token', 'Sends the token on reads only', 'if (token)', 'if (token && !body)'],
  ['token', 'Leaves `Bearer` off the token', '`Bearer ', '`'],
  ['content type', 'Sends JSON as `text/plain`', "'application/json'", "'text/plain'"],
  ['swallowed error', 'Misspells the path of a call whose errors it ignores', '/views`', '/view`'],
  ['swallowed error', 'Renames a key in that call', '{ source:', '{ from:'],
  [
    'swallowed error',
    'Takes a refused task for a success',
    'return { problem: (await read<{ code: string }>(response, 422)).code }',
    'return {}',
  ],
])

export const breaking: Change[] = [...api, ...client]
