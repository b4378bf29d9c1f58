import { api, get, getMapped, getWrapped } from './api.js'

const mockForwarded = runner.fn()

vi.mock('./api.js', () => ({
  get: globalThis.runner.fn(),
  getMapped: globalThis.runner.fn().mockResolvedValue({ id: 'text' }), // id
  getWrapped: (...args) => mockForwarded(...args),
  api: {
    notes: {
      get: async () => ({ id: 'text' }), // id
    },
  },
}))

test('a factory', async () => {
  get.mockResolvedValue({ factory: 1 }) // factory
  mockForwarded.mockResolvedValue({ data: { day: 1 } }) // day
  await Promise.all([get('factory'), getMapped(), getWrapped('third'), api.notes.get()])
  expect(mockForwarded.mock.calls).toEqual([['third']])
})
