import { expect } from 'vitest'
import type { System } from '../setup.ts'
import { credentials, draft, madeUp, token, unknownId, user, wrongPassword } from './examples.ts'

const task = { ...draft, id: madeUp.id, done: false, createdAt: new Date(madeUp.createdAt) }

export type ClientTest = keyof ReturnType<typeof clientTests>

/** Every set-up runs these same tests, so that they differ only in the mock that answers. */
export function clientTests({ createClient }: System, baseUrl: string) {
  const visitor = createClient(baseUrl)
  const member = createClient(baseUrl, token)
  return {
    'signs in': () => expect(visitor.signIn(credentials)).resolves.toEqual({ token, name: user.name }),
    'reports a wrong password': () =>
      expect(visitor.signIn({ ...credentials, password: wrongPassword })).resolves.toEqual({
        problem: 'wrong password',
      }),
    'adds a task': () => expect(member.addTask(draft)).resolves.toEqual({ task, link: `/tasks/${task.id}` }),
    'reports a missing title': () =>
      expect(member.addTask({ ...draft, title: '' })).resolves.toEqual({ problem: 'TITLE_REQUIRED' }),
    'lists open tasks': () => expect(member.listOpenTasks()).resolves.toEqual({ tasks: [task], total: 1 }),
    'opens a task': () => expect(member.openTask(task.id)).resolves.toEqual(task),
    'finds no unknown task': () => expect(member.openTask(unknownId)).resolves.toBeNull(),
    'finishes a task': () => expect(member.finishTask(task.id)).resolves.toEqual({ ...task, done: true }),
  }
}
