import { http } from 'msw'
import type { System } from '../../setup.ts'
import { clientTests } from '../client-tests.ts'
import { eachClientTest } from '../each-client-test.ts'
import { madeUp, token, unknownId } from '../examples.ts'
import { withMsw } from '../with-msw.ts'
import * as fixtures from './fixtures.ts'
import { serve } from './serve.ts'

const sessions = '*/sessions'
const tasks = '*/tasks'
const task = `${tasks}/${madeUp.id}`
const location = `/tasks/${madeUp.id}`
const items = fixtures.listTasks.res.items.map((item) => ({ ...item, ...madeUp }))

const handlers = {
  'signs in': [http.post(sessions, serve(fixtures.signIn, { extra: { token } }))],
  'reports a wrong password': [http.post(sessions, serve(fixtures.badSignIn, { status: 401 }))],
  'adds a task': [
    http.post(tasks, serve(fixtures.addTask, { extra: madeUp, status: 201, headers: { location } })),
  ],
  'reports a missing title': [http.post(tasks, serve(fixtures.addUntitled, { status: 422 }))],
  'lists open tasks': [
    http.get(tasks, serve(fixtures.listTasks, { extra: { items }, headers: { 'x-total-count': '1' } })),
  ],
  'opens a task': [
    http.get(task, serve(fixtures.getTask, { extra: madeUp })),
    http.post(`${task}/views`, serve(fixtures.recordView, { status: 204 })),
  ],
  'finds no unknown task': [http.get(`${tasks}/${unknownId}`, serve(fixtures.getUnknown, { status: 404 }))],
  'finishes a task': [http.patch(task, serve(fixtures.finishTask, { extra: madeUp }))],
}

export const testClient = (system: System): Promise<void> =>
  eachClientTest(handlers, (name, own) => withMsw(own, (url) => clientTests(system, url)[name]()))
