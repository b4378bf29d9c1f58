import request from 'supertest'
import type { System } from '../../setup.ts'
import { listen } from '../../system/listen.ts'
import { createStore } from '../../system/store.ts'
import { unknownId } from '../examples.ts'
import { check } from './check.ts'
import * as fixtures from './fixtures.ts'

export function testApi({ createApi }: System): Promise<void> {
  return listen(createApi(createStore()), async (url) => {
    const { token } = await check(request(url).post('/sessions'), 200, fixtures.signIn)
    await check(request(url).post('/sessions'), 401, fixtures.badSignIn)

    const member = request.agent(url).set('authorization', `Bearer ${token}`)
    const { id } = await check(member.post('/tasks'), 201, fixtures.addTask)
    await check(member.post('/tasks'), 422, fixtures.addUntitled)
    await check(member.get(`/tasks/${id}`), 200, fixtures.getTask)
    await check(member.get(`/tasks/${unknownId}`), 404, fixtures.getUnknown)
    await check(member.post(`/tasks/${id}/views`), 204, fixtures.recordView)
    await check(member.patch(`/tasks/${id}`), 200, fixtures.finishTask)

    await check(member.post('/tasks'), 201, fixtures.addTask)
    await check(member.get('/tasks').query({ status: 'open', limit: 20 }), 200, fixtures.listTasks)
  })
}
