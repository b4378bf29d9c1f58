export type Store = ReturnType<typeof createStore>

export const createStore = () => ({
  member: { email: 'ada@example.com', name: 'Ada', plan: 'free', isOnTrial: false, avatar: '/ada.png' },
  books: new Map([
    ['Emma', ['Jane Austen']],
    ['Beowulf', ['Anonymous']],
  ]),
  /** Each session's CSRF token, by its cookie. */
  sessions: new Map<string, string>(),
  loans: [] as { title: string; format: string }[],
})
