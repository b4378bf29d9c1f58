export const createNote = { route: 'POST /notes', req: { title: 'Milk' }, status: 201, res: { id: 'n1' } }

export const listNotes = {
  route: 'GET /notes',
  res: ['Milk'],
  errors: { down: { status: 503, res: { code: 'DOWN' } } },
}

// Only tests that do not really pass touch these.
export const expectedToFail = { route: 'GET /expected-to-fail', res: { ok: true } }
export const skipped = { route: 'GET /skipped', res: { ok: true } }
export const retried = { route: 'GET /retried', res: { ok: true } }
