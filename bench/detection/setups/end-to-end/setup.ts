import { expect } from 'vitest'
import type { Setup, System } from '../../setup.ts'
import { listen } from '../../system/listen.ts'
import { createStore } from '../../system/store.ts'
import { credentials, draft, unknownId, user, wrongPassword } from '../examples.ts'

function journey({ createApi, createClient }: System): Promise<void> {
  const store = createStore()
  return listen(createApi(store), async (url) => {
    const visitor = createClient(url)
    const session = visitor.signIn(credentials)
    await expect(session).resolves.toEqual({ token: expect.any(String), name: user.name })
    await expect(visitor.signIn({ ...credentials, password: wrongPassword })).resolves.toEqual({
      problem: 'wrong password',
    })

    const member = createClient(url, (await session).token)
    const added = member.addTask(draft)
    await expect(added).resolves.toMatchObject({ task: draft })
    const [task] = structuredClone([...store.tasks.values()])
    expect.assert(task)
    await expect(added).resolves.toEqual({ task, link: `/tasks/${task.id}` })
    await expect(member.addTask({ ...draft, title: '' })).resolves.toEqual({ problem: 'TITLE_REQUIRED' })

    store.tasks.set('old', { ...task, id: 'old', done: true })
    await expect(member.listOpenTasks()).resolves.toEqual({ tasks: [task], total: 1 })
    await expect(member.openTask(task.id)).resolves.toEqual(task)
    expect(store.views).toEqual([{ taskId: task.id, source: 'list' }])
    await expect(member.openTask(unknownId)).resolves.toBeNull()
    await expect(member.finishTask(task.id)).resolves.toEqual({ ...task, done: true })
  })
}

/** The real client against the real API, with no mock: the proof that a change is breaking, or harmless. */
export const setup: Setup = { api: journey, client: journey }
