import { mockApi } from 'tallystick/msw'
import type { System } from '../../setup.ts'
import { clientTests } from '../client-tests.ts'
import { eachClientTest } from '../each-client-test.ts'
import { unknownId, wrongPassword } from '../examples.ts'
import { withMsw } from '../with-msw.ts'
import * as fixtures from './fixtures.ts'

const mock = mockApi(fixtures)

const overrides = {
  'signs in': undefined,
  'reports a wrong password': () =>
    mock.use(fixtures.signIn, { req: { password: wrongPassword }, error: 'wrongPassword' }),
  'adds a task': undefined,
  'reports a missing title': () => mock.use(fixtures.addTask, { req: { title: '' }, error: 'untitled' }),
  'lists open tasks': undefined,
  'opens a task': undefined,
  'finds no unknown task': () => mock.use(fixtures.getTask, { params: { id: unknownId }, error: 'unknown' }),
  'finishes a task': undefined,
}

export const testClient = (system: System): Promise<void> =>
  eachClientTest(overrides, (name, override) =>
    withMsw(mock.handlers, (url) => {
      const test = clientTests(system, url)[name]
      override?.()
      return test().finally(() => mock.assert().finally(mock.reset))
    }),
  )
