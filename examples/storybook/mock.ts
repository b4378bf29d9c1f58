import { mockApi } from 'tallystick/msw'
import * as fixtures from './notes.fixture.ts'

export const mock = mockApi(fixtures, { match: 'shape', unknownRoutes: 'next' })
