export const credentials = { email: 'ada@example.com', password: 'Analytical-1843' }
export const wrongPassword = 'Wrong1234!'
export const user = { name: 'Ada Lovelace' }
export const token = 'token_example'
export const draft = { title: 'Write the notes', priority: 2, tags: ['engine'] }
export const madeUp = { id: 'task_example', createdAt: '2030-01-01T09:00:00.000Z' }
export const unknownId = 'task_unknown'
