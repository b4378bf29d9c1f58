const { useMockApi } = require('tallystick/jest')

globalThis.meFixture = { route: 'GET /me', res: { name: 'Ada' } }
globalThis.api = useMockApi([globalThis.meFixture])
