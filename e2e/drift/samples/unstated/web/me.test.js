import { useMockApi } from 'tallystick/jest'
import { me } from '../fixtures/me.fixture.js'
import { wire } from '../wire.js'

useMockApi([me])

test('reads a key that the API sends, and one that it does not', async () => {
  const reply = await wire((request) => fetch(request))(new Request('http://localhost/me'))
  const { id, nickname, alias } = await reply.json()
  expect(nickname ?? alias ?? id).toBe(me.res.id)
})
