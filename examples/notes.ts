export const notes = {
  create: (title: string): object => ({ id: crypto.randomUUID(), title, done: false }),
}
