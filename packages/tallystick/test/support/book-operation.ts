export const BOOK = 'query Book($id: ID!) { book(id: $id) { title pages } }'
export const emma = { title: 'Emma', pages: 474 }
export const notFound = { errors: [{ message: 'No such book', extensions: { code: 'NOT_FOUND' } }] }

export const bookRequest = (query = BOOK, variables: object = { id: '1' }) => ({ query, variables })

export const bookFixture = {
  route: 'POST /graphql',
  protocol: 'graphql',
  req: bookRequest(),
  res: { data: { book: { __typename: 'Book', ...emma } } },
}
export const meFixture = { ...bookFixture, req: { query: 'query Me { me }' }, res: { data: { me: 'Ada' } } }
