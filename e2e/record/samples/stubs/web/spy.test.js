import { http } from './http.js'

// Vitest parses every hook of a test that has fixtures, the recorder's included.
const it = test.extend?.({ unused: 1 }) ?? test

it('a spy on an instance', async () => {
  runner.spyOn(http, 'get').mockResolvedValue({ data: { title: 1 } }) // spied

  expect(await http.get('/spied')).toEqual({ data: { title: 1 } })
})
