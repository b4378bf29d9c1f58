test('takes the fixture from a barrel, in registries of its own', () => {
  jest.resetModules()
  jest.isolateModules(() => {
    const { reloaded } = require('../fixtures/barrel.js')
    expect(reloaded).toStrictEqual({ req: expect.anything(), res: { word: 'pong' } })
  })
})
