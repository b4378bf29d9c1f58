import { defineFixture } from 'tallystick/resources'
import { provider } from 'tallystick/supertest'
import type { System } from '../../setup.ts'
import { createStore } from '../../system/store.ts'
import { unknownId, wrongPassword } from '../examples.ts'
import { seedTask } from '../seed-task.ts'
import * as fixtures from './fixtures.ts'

export async function testApi({ createApi }: System): Promise<void> {
  function freshApi() {
    const store = createStore()
    const finished = defineFixture([], async () => ({
      value: seedTask(store, { id: 'task_finished', done: true }),
    }))
    return provider(createApi(store), { states: { 'a finished task': finished } })
  }

  for (const fixture of Object.values(fixtures)) await freshApi().verify(fixture)
  await freshApi().verify(fixtures.signIn, { req: { password: wrongPassword }, error: 'wrongPassword' })
  await freshApi().verify(fixtures.addTask, { req: { title: '' }, error: 'untitled' })
  await freshApi().verify(fixtures.getTask, { params: { id: unknownId }, error: 'unknown' })
}
