test.each([
  ['GET', '/api/notes/1'],
  ['PUT', '/api/notes/1'],
  ['GET', '/api/health'],
  ['POST', '/api/hono/a/notes/b'],
])('a page has a stale mock of %s %s', async (method, path) => {
  runner.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json({ id: 1 }))
  expect(await (await fetch(path, { method })).json()).toEqual({ id: 1 })
})
