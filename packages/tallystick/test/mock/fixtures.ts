export const signUp = {
  route: 'POST /sign-up',
  req: { name: 'Ada', email: 'ada@example.com' },
  status: 201,
  res: { user: { name: 'Ada', verified: false }, tags: ['new'] },
  generated: { user: { id: 'usr_1' } },
  resHeaders: { location: '/users/1' },
  errors: { taken: { status: 422, res: { code: 'TAKEN' } } },
}

export const health = { route: 'GET /health', res: { ok: true } }

export const user = {
  route: 'GET /users/:id',
  params: { id: '1' },
  res: { name: 'Ada' },
  rules: { 'params.id': { like: true } },
}

export const me = { route: 'GET /users/me', res: { name: 'Me' } }

export const upload = {
  route: 'POST /upload',
  headers: { 'content-type': 'multipart/form-data' },
  req: { title: 'Notes', file: { filename: 'né.txt', type: 'text/plain', text: 'héllo' } },
  res: { ok: true },
}

/** @public `mockApi` is given this whole module, and must pass over it. */
export const notAFixture = 42
