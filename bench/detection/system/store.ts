export interface StoredTask {
  id: string
  title: string
  priority: number
  tags: string[]
  done: boolean
  createdAt: Date
}

export type Store = ReturnType<typeof createStore>

export const createStore = () => ({
  users: [{ name: 'Ada Lovelace', email: 'ada@example.com', password: 'Analytical-1843' }],
  tokens: new Set<string>(),
  tasks: new Map<string, StoredTask>(),
  views: [] as { taskId: string; source: string }[],
})
