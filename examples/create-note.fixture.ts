export const createNoteFixture = {
  route: 'POST /notes',
  req: { title: 'Buy milk' },
  status: 201,
  res: { title: 'Buy milk', done: false },
  generated: { id: 'note_example' },
}
