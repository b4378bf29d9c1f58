import type { Send } from './clients.ts'

export const BOOK = `query Book($id: ID!) {
  book(id: $id) {
    pages
    title
  }
}`

const ADD_BOOK = `mutation AddBook($title: String!) {
  addBook(title: $title) {
    id
  }
}`

export async function describeBook(send: Send, id: string): Promise<string> {
  const { data, errors } = await send<{ book: { title: string; pages: number } }>(BOOK, { id })
  if (errors?.[0]?.extensions?.code === 'NOT_FOUND') return 'We do not have that book.'
  return data ? `${data.book.title}, ${data.book.pages} pages` : 'Something went wrong.'
}

/** Gives the address of the book's page. */
export async function addBook(send: Send, title: string): Promise<string | undefined> {
  const { data } = await send<{ addBook: { id: string } }>(ADD_BOOK, { title })
  return data ? `/books/${data.addBook.id}` : undefined
}
