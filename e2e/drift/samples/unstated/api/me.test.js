import { provider } from 'tallystick/supertest'
import { me } from '../fixtures/me.fixture.js'
import { wire } from '../wire.js'

const app = ({ url }) =>
  Response.json(
    { id: 7, nickname: 'Ada', unread: 2 },
    { status: new URL(url).pathname === '/me' ? 200 : 404 },
  )

test('sends more than the fixture states', () => provider({ fetch: wire(app) }).verify(me))
