import * as module from './api.js'

afterEach(() => runner.restoreAllMocks())

test('spies', async () => {
  runner.spyOn(module, 'get').mockResolvedValue({ spied: 1 }) // spied
  runner.spyOn(module.api.notes, 'list').mockResolvedValue([{ id: 'text' }]) // id
  await Promise.all([module.get('spied'), module.api.notes.list()])
})
