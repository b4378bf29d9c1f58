interface Draft {
  title: string
  priority: number
  tags: string[]
}

interface TaskJson extends Draft {
  id: string
  done: boolean
  createdAt: string
}

const toTask = ({ id, title, priority, tags, done, createdAt }: TaskJson) => ({
  id,
  title,
  priority,
  tags,
  done,
  createdAt: new Date(createdAt),
})

async function read<Body>(response: Response, status = 200): Promise<Body> {
  if (response.status !== status) throw new Error(`The API answered ${response.status}`)
  return (await response.json()) as Body
}

export type Client = ReturnType<typeof createClient>

export function createClient(baseUrl: string, token?: string) {
  function send(method: string, path: string, body?: object): Promise<Response> {
    const headers = new Headers()
    if (token) headers.set('authorization', `Bearer ${token}`)
    if (body) headers.set('content-type', 'application/json')
    return fetch(baseUrl + path, { method, headers, body: body && JSON.stringify(body) })
  }

  return {
    async signIn({ email, password }: { email: string; password: string }) {
      const response = await send('POST', '/sessions', { email, password })
      if (response.status === 401) return { problem: 'wrong password' }
      const session = await read<{ token: string; user: { name: string } }>(response)
      return { token: session.token, name: session.user.name }
    },

    async addTask({ title, priority, tags }: Draft) {
      const response = await send('POST', '/tasks', { title, priority, tags })
      if (response.status === 422) return { problem: (await read<{ code: string }>(response, 422)).code }
      return { task: toTask(await read(response, 201)), link: response.headers.get('location') }
    },

    async listOpenTasks() {
      const response = await send('GET', `/tasks?${new URLSearchParams({ status: 'open', limit: '20' })}`)
      const { items } = await read<{ items: TaskJson[] }>(response)
      return { tasks: items.map(toTask), total: Number(response.headers.get('x-total-count')) }
    },

    async openTask(id: string) {
      const response = await send('GET', `/tasks/${id}`)
      if (response.status === 404) return null
      const task = toTask(await read(response))
      // The task should open even when the list of recent tasks cannot be updated.
      await send('POST', `/tasks/${id}/views`, { source: 'list' }).catch(() => undefined)
      return task
    },

    async finishTask(id: string) {
      return toTask(await read(await send('PATCH', `/tasks/${id}`, { done: true })))
    },
  }
}
