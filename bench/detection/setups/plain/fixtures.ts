import { credentials, draft, user, wrongPassword } from '../examples.ts'

export const signIn = { req: credentials, res: { user } }
export const badSignIn = {
  req: { ...credentials, password: wrongPassword },
  res: { code: 'BAD_CREDENTIALS' },
}
export const addTask = { req: draft, res: { ...draft, done: false } }
export const addUntitled = { req: { ...draft, title: '' }, res: { code: 'TITLE_REQUIRED' } }
export const listTasks = { res: { items: [addTask.res] } }
export const getTask = { res: addTask.res }
export const getUnknown = { res: { code: 'TASK_NOT_FOUND' } }
export const finishTask = { req: { done: true }, res: { ...draft, done: true } }
export const recordView = { req: { source: 'list' } }
