export const notesFixture = {
  route: 'GET /api/notes',
  res: [{ title: 'Buy milk' }],
  rules: { res: { min: 0 } },
  errors: { down: { status: 503 } },
}
