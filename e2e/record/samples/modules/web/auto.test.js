import getDefault, { api, get, getCached, getMapped, getTag, getWrapped, request, useNote } from '@/api.js'
import { send } from './http.js'
import { getManual } from './manual.js'
import { load } from './store.js'

vi.mock('@/api.js')
vi.mock('./http.js')
vi.mock('./manual.js')
vi.mock('./store.js')
afterEach(() => runner.resetAllMocks())

test('automocks', async () => {
  runner.useFakeTimers()
  get.mockResolvedValue({ auto: 1 }) // auto
  get.mockResolvedValueOnce({ once: 1 }) // once
  getTag.mockResolvedValue({ slug: 1 }) // slug
  getWrapped.mockResolvedValue({ data: { wrapped: 1 } }) // wrapped
  getMapped.mockResolvedValue({ mapped: 1, day: 5 }) // mapped
  getDefault.mockImplementation(async () => ({ default: 1 })) // default
  api.notes.get.mockResolvedValue({ nested: 1 }) // nested
  api.notes.list.mockResolvedValue([{ listed: 1 }]) // listed
  await Promise.all([get('once'), get('auto'), getTag('second'), getWrapped(), getMapped(), getDefault()])
  await Promise.all([api.notes.get(), api.notes.list(), getManual()])
  expect(get.mock.calls).toEqual([['once'], ['auto']])
  expect(send).not.toHaveBeenCalled()
})

test('an error, and a mock that is right', async () => {
  get.mockRejectedValueOnce({ response: { status: 403, data: { refused: 1 } } }) // refused
  get.mockResolvedValueOnce({ right: 'mock' })
  await expect(get('refused')).rejects.toHaveProperty('response.status', 403)
  await get('right')
})

test('mocks with no route', async () => {
  getCached.mockResolvedValue({ id: 2 })
  useNote.mockReturnValue({ note: 1 })
  load.mockResolvedValue({ theme: 'light' })
  await Promise.all([getCached(), useNote(), load()])
})

test('a wrapper of fetch', async () => {
  request.mockResolvedValueOnce({ ok: true, json: async () => ({ raw: 1 }) }) // raw
  request.mockResolvedValueOnce(Response.json({ id: 'text' })) // id
  for (const path of ['raw', 'right']) await (await request(path)).json()
})
