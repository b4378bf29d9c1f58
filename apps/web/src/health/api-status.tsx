import './api-status.css'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { client } from '../api/client.ts'
import { useOnline } from '../api/use-online.ts'

const labels = { checking: 'Checking the API…', up: 'API is up', down: 'API is unavailable' }

export function ApiStatus(): ReactNode {
  const online = useOnline()
  const health = useQuery({
    queryKey: ['health'],
    queryFn: client.checkHealth,
    refetchInterval: 30_000,
    meta: { showsOwnFailure: true },
  })
  const verdict = online && health.isSuccess && health.data.status === 'ok' ? 'up' : 'down'
  // Not `isPending`, which comes back with each poll of an API that has never answered.
  const state = health.isFetched ? verdict : 'checking'

  return (
    <p className="api-status" data-state={state} role="status">
      {labels[state]}
    </p>
  )
}
