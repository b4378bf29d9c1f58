import { queryOptions } from '@tanstack/react-query'
import { client } from '../api/client.ts'

/** Who is signed in, or `null`. It is asked again on a return to the tab, since another tab can change it. */
export const sessionQuery = queryOptions({
  queryKey: ['session'],
  queryFn: client.getSession,
  staleTime: Number.POSITIVE_INFINITY,
  retryOnMount: false,
  refetchOnWindowFocus: 'always',
  refetchOnReconnect: 'always',
})
