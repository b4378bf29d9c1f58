import { notifyManager, type Query, type QueryClient, useMutation } from '@tanstack/react-query'
import { type ReactNode, useCallback, useSyncExternalStore } from 'react'
import { describeError } from '../api/describe-error.ts'
import { hasCode } from '../api/has-code.ts'
import { RetryNotice } from './retry-notice.tsx'

/** Says when a refresh has failed, for every query in these caches whose old data is still on the page. */
export function StaleNotice({ clients }: { clients: QueryClient[] }): ReactNode {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const stops = clients.map((client) =>
        client.getQueryCache().subscribe(notifyManager.batchCalls(onChange)),
      )
      return () => {
        for (const stop of stops) stop()
      }
    },
    [clients],
  )
  const failed = () =>
    clients.flatMap((client) => client.getQueryCache().findAll({ predicate: showsOldData }))
  const error = useSyncExternalStore(subscribe, () => failed()[0]?.state.error)
  const retry = useMutation({
    mutationFn: () =>
      Promise.all(clients.map((client) => client.refetchQueries({ predicate: showsOldData }))),
  })

  if (!error) return null
  return (
    <RetryNotice tone="warning" pending={retry.isPending} onRetry={() => retry.mutate()}>
      <strong>This page may be out of date.</strong> {describeError(error)}
    </RetryNotice>
  )
}

function showsOldData(query: Query): boolean {
  const { data, error } = query.state
  // A page does not go on showing what the API says is gone.
  if (query.meta?.showsOwnFailure || hasCode(error, 'NOT_FOUND')) return false
  return query.isActive() && data !== undefined && error !== null
}
