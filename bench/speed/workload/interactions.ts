/** One route each, as in a real API: a small JSON request, and a reply with a value that the server makes up. */
export function interaction(index: number) {
  const req = { title: `Book ${index}`, copies: index + 1, tags: ['novel', 'classic'] }
  return {
    route: `POST /api/shelf-${index}/books`,
    req,
    status: 201,
    res: { book: { ...req, shelf: { name: `Shelf ${index}`, open: true } } },
    generated: { id: 'bk_example' },
  }
}

export type Interaction = ReturnType<typeof interaction>

export function interactions(count: number): Interaction[] {
  return Array.from({ length: count }, (_, index) => interaction(index))
}

export function pathOf({ route }: Interaction): string {
  return route.slice('POST '.length)
}
