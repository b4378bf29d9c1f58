import { hang, save } from './effects.js'

vi.mock('./effects.js', () => ({ hang: globalThis.runner.fn(), save: globalThis.runner.fn() }))

test('functions with side effects', async () => {
  hang.mockResolvedValue(null)
  save.mockResolvedValue({ saved: 1 }) // saved
  await hang()
  await save()
})
