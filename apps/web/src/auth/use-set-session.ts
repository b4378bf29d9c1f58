import { useQueryClient } from '@tanstack/react-query'
import type { Session } from '../api/client.ts'
import { sessionQuery } from './session-query.ts'

/** Records a sign-in or a sign-out. The layouts then move the user to the right page. */
export function useSetSession(): (session: Session) => Promise<void> {
  const queryClient = useQueryClient()

  return async (session) => {
    // An answer that is still on its way describes the previous session.
    await queryClient.cancelQueries(sessionQuery)
    queryClient.setQueryData(sessionQuery.queryKey, session)
  }
}
