import { QueryClientProvider, useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { createQueryClient } from '../api/create-query-client.ts'
import { hasCode } from '../api/has-code.ts'
import { StaleNotice } from '../ui/stale-notice.tsx'
import { useSetSession } from './use-set-session.ts'

/** A cache that lasts as long as one user's session, and ends the session when the API no longer knows it. */
export function UserCache({ children }: { children: ReactNode }): ReactNode {
  const setSession = useSetSession()
  const sessionClient = useQueryClient()
  const [queryClient] = useState(() =>
    createQueryClient((error) => {
      if (hasCode(error, 'UNAUTHORIZED')) setSession(null)
    }),
  )

  return (
    <QueryClientProvider client={queryClient}>
      <StaleNotice clients={[queryClient, sessionClient]} />
      {children}
    </QueryClientProvider>
  )
}
