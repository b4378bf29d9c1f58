import { GraphQLError } from 'graphql'
import { createSchema, createYoga } from 'graphql-yoga'

export const SCHEMA = `
  type Book { id: ID!, title: String!, pages: Int }
  type Query { book(id: ID!): Book! }
  type Mutation { addBook(title: String!): Book! }
`

export function createApi(typeDefs = SCHEMA) {
  const books: { id: string; title: string; pages?: number }[] = [{ id: '1', title: 'Emma', pages: 474 }]
  const resolvers = {
    Query: {
      book(_: unknown, { id }: { id: string }) {
        const book = books.find((each) => each.id === id)
        if (!book) throw new GraphQLError('There is no such book.', { extensions: { code: 'NOT_FOUND' } })
        return book
      },
    },
    Mutation: {
      addBook(_: unknown, { title }: { title: string }) {
        const book = { id: String(books.length + 1), title }
        books.push(book)
        return book
      },
    },
  }
  return createYoga({ schema: createSchema({ typeDefs, resolvers }), maskedErrors: false })
}
