import { http } from './http.js'

test('a spy on an instance', async () => {
  runner.spyOn(http, 'get').mockResolvedValue({ data: { title: 1 } }) // spied

  expect(await http.get('/spied')).toEqual({ data: { title: 1 } })
})
