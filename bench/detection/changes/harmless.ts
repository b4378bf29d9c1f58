import { type Change, changesTo } from './change.ts'

const api = changesTo('api', [
  ['field', 'Adds `archived` to a task', 'done: task.done,', 'done: task.done, archived: false,'],
  ['made-up value', 'Makes ids of another form', 'randomUUID()', "'t_' + randomBytes(6).toString('hex')"],
  ['error', 'Rewords the message of an error', 'A task needs a title.', 'Give the task a title.'],
  ['header', 'Adds `Cache-Control`', 'response.set(', "response.set('cache-control', 'no-store').set("],
])

const client = changesTo('client', [
  ['key', 'Sends keys in another order', "', { title, priority, tags }", "', { tags, priority, title }"],
  ['query', 'Reorders the query', "status: 'open', limit: '20'", "limit: '20', status: 'open'"],
  ['header', 'Adds `X-Client-Version`', 'new Headers()', "new Headers({ 'x-client-version': '2.1.0' })"],
  ['content type', 'Adds `charset=utf-8`', "'application/json'", "'application/json; charset=utf-8'"],
])

export const harmless: Change[] = [...api, ...client]
