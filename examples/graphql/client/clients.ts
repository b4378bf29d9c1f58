import { createHash } from 'node:crypto'
import { ApolloClient, type ApolloLink, gql, HttpLink, InMemoryCache } from '@apollo/client'
import { BatchHttpLink } from '@apollo/client/link/batch-http'
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries'
import { Client, cacheExchange, fetchExchange } from '@urql/core'
import { GraphQLClient } from 'graphql-request'

const uri = 'http://localhost:3000/graphql'

interface Result<Data> {
  data?: Data | null | undefined
  errors?: readonly { extensions?: Record<string, unknown> | undefined }[] | undefined
}

export type Send = <Data>(document: string, variables: Record<string, unknown>) => Promise<Result<Data>>

function apollo(link: ApolloLink): Send {
  const client = new ApolloClient({ link, cache: new InMemoryCache() })
  return async <Data>(document: string, variables: Record<string, unknown>) => {
    const options = { variables, errorPolicy: 'all' as const }
    const { data, error } = await (document.startsWith('mutation')
      ? client.mutate({ mutation: gql(document), ...options })
      : client.query({ query: gql(document), ...options }))
    return { data: data as Data, errors: (error as Result<Data> | undefined)?.errors }
  }
}

function urql(): Send {
  const client = new Client({ url: uri, exchanges: [cacheExchange, fetchExchange] })
  return async (document, variables) => {
    const { data, error } = await (document.startsWith('mutation')
      ? client.mutation(document, variables)
      : client.query(document, variables))
    return { data, errors: error?.graphQLErrors }
  }
}

function graphqlRequest(): Send {
  const client = new GraphQLClient(uri, { errorPolicy: 'all' })
  return (document, variables) => client.rawRequest(document, variables)
}

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex')

/** An app has one of these. The same fixtures serve them all. */
export const clients = {
  Apollo: () => apollo(new HttpLink({ uri })),
  'Apollo, batched': () => apollo(new BatchHttpLink({ uri })),
  'Apollo, persisted': () => apollo(new PersistedQueryLink({ sha256 }).concat(new HttpLink({ uri }))),
  urql,
  'graphql-request': graphqlRequest,
}
