import { http } from './http.js'

vi.mock('./http.js', () => ({ http: { get: globalThis.runner.fn() } }))

test("the team's own instance", async () => {
  http.get.mockResolvedValue({ data: { title: 1 } }) // own

  expect(await http.get('/own')).toEqual({ data: { title: 1 } })
})
