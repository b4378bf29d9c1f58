import { MatchersV3, type V3Interaction } from '@pact-foundation/pact'
import type { ClientTest } from '../client-tests.ts'
import { credentials, draft, madeUp, token, unknownId, user, wrongPassword } from '../examples.ts'

const { datetime, regex, string } = MatchersV3

const json = { 'content-type': 'application/json' }
// The states seed this token and id. `fromProviderState` would let the client send any string for them.
const bearer = { authorization: `Bearer ${token}` }
const taskPath = `/tasks/${madeUp.id}`
const task = {
  ...draft,
  done: false,
  id: string(madeUp.id),
  createdAt: datetime("yyyy-MM-dd'T'HH:mm:ss.SSSX", madeUp.createdAt),
}

const signIn = { method: 'POST', path: '/sessions', headers: json }
const addTask = { method: 'POST', path: '/tasks', headers: { ...bearer, ...json } }
const signedIn = [{ description: 'a session' }]
const withTask = [...signedIn, { description: 'an open task' }]

export const interactions: Record<ClientTest, V3Interaction[]> = {
  'signs in': [
    {
      uponReceiving: 'a sign-in',
      withRequest: { ...signIn, body: credentials },
      willRespondWith: { status: 200, body: { token: string(token), user } },
    },
  ],
  'reports a wrong password': [
    {
      uponReceiving: 'a wrong password',
      withRequest: { ...signIn, body: { ...credentials, password: wrongPassword } },
      willRespondWith: { status: 401, body: { code: 'BAD_CREDENTIALS' } },
    },
  ],
  'adds a task': [
    {
      states: signedIn,
      uponReceiving: 'a new task',
      withRequest: { ...addTask, body: draft },
      willRespondWith: {
        status: 201,
        headers: { location: regex('^/tasks/[\\w-]+$', taskPath) },
        body: task,
      },
    },
  ],
  'reports a missing title': [
    {
      states: signedIn,
      uponReceiving: 'a task with no title',
      withRequest: { ...addTask, body: { ...draft, title: '' } },
      willRespondWith: { status: 422, body: { code: 'TITLE_REQUIRED' } },
    },
  ],
  'lists open tasks': [
    {
      states: [...withTask, { description: 'a finished task' }],
      uponReceiving: 'a request for open tasks',
      withRequest: { method: 'GET', path: '/tasks', query: { status: 'open', limit: '20' }, headers: bearer },
      willRespondWith: { status: 200, headers: { 'x-total-count': '1' }, body: { items: [task] } },
    },
  ],
  'opens a task': [
    {
      states: withTask,
      uponReceiving: 'a request for a task',
      withRequest: { method: 'GET', path: taskPath, headers: bearer },
      willRespondWith: { status: 200, body: task },
    },
    {
      states: withTask,
      uponReceiving: 'a view of a task',
      withRequest: { ...addTask, path: `${taskPath}/views`, body: { source: 'list' } },
      willRespondWith: { status: 204 },
    },
  ],
  'finds no unknown task': [
    {
      states: signedIn,
      uponReceiving: 'a request for an unknown task',
      withRequest: { method: 'GET', path: `/tasks/${unknownId}`, headers: bearer },
      willRespondWith: { status: 404, body: { code: 'TASK_NOT_FOUND' } },
    },
  ],
  'finishes a task': [
    {
      states: withTask,
      uponReceiving: 'a request to finish a task',
      withRequest: { method: 'PATCH', path: taskPath, headers: addTask.headers, body: { done: true } },
      willRespondWith: { status: 200, body: { ...task, done: true } },
    },
  ],
}
