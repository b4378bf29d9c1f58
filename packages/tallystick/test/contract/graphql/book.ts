export const book = {
  route: 'POST /graphql',
  protocol: 'graphql',
  req: { query: 'query Book($id: ID!) { book(id: $id) { title } }', variables: { id: '1' } },
  res: { data: { book: { __typename: 'Book', title: 'Emma' } } },
  errors: { hidden: { status: 200, res: { data: { book: null }, errors: [{ message: 'Hidden' }] } } },
}

/** Each fragment spreads the next twice, which makes 2^40 fields. */
export const FRAGMENT_BOMB = `query Book { ...F0 } fragment F40 on Query { a } ${Array.from(
  { length: 40 },
  (_, i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`,
).join(' ')}`

export const emma = { __typename: 'Book', title: 'Emma' }
export const heat = { __typename: 'Film', minutes: 170 }

/** A list of any length, of a union. */
export const searching = (found: unknown[], rules = {}) => ({
  route: book.route,
  protocol: 'graphql',
  req: { query: '{ found { ... on Book { title } ... on Film { minutes } } }' },
  res: { data: { found } },
  rules: { 'res.data.found': { min: 1 }, ...rules },
})
