import { ApolloClient, CombinedGraphQLErrors, gql, HttpLink, InMemoryCache } from '@apollo/client'
import { LocalState } from '@apollo/client/local-state'
import { GraphQLError } from 'graphql'
import { createSchema, createYoga } from 'graphql-yoga'
import { setupServer } from 'msw/node'
import { mockApi } from 'tallystick/msw'
import { provider } from 'tallystick/supertest'
import { expect, onTestFinished, test } from 'vitest'

const meFixture = {
  route: 'POST /graphql',
  protocol: 'graphql',
  req: { query: 'query Me { name theme @client }' },
  res: { data: { name: 'Ada' } },
  errors: { signedOut: { status: 401, res: { data: null, errors: [{ message: 'Sign in' }] } } },
}

function name() {
  throw new GraphQLError('Sign in', { extensions: { http: { status: 401 } } })
}

const schema = createSchema({ typeDefs: 'type Query { name: String! }', resolvers: { Query: { name } } })
const yoga = createYoga({ schema, maskedErrors: false })

function askWith(send: typeof fetch) {
  const link = new HttpLink({ uri: 'http://localhost:3000/graphql', fetch: send })
  const client = new ApolloClient({ link, cache: new InMemoryCache(), localState: new LocalState() })
  return client.query({ query: gql(meFixture.req.query) })
}

test('Yoga answers as the fixture says', () => provider(yoga).verify(meFixture, { error: 'signedOut' }))

test('Apollo gets the same kind of error from Yoga and from the mock', async () => {
  const mock = mockApi({ meFixture })
  const server = setupServer(...mock.handlers)
  server.listen()
  onTestFinished(() => server.close())
  mock.use(meFixture, { error: 'signedOut' })

  await expect(askWith(yoga.fetch as typeof fetch)).rejects.toBeInstanceOf(CombinedGraphQLErrors)
  await expect(askWith(fetch)).rejects.toBeInstanceOf(CombinedGraphQLErrors)
  await mock.assert()
})
