import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Navigate, Outlet, useLocation } from 'react-router'
import { QueryFallback } from '../ui/query-fallback.tsx'
import { sessionQuery } from './session-query.ts'
import { UserContext } from './use-user.ts'
import { UserCache } from './user-cache.tsx'

/** Pages for those who are signed in. Anyone else goes to the sign-in page, and comes back afterwards. */
export function SignedInLayout(): ReactNode {
  const session = useQuery(sessionQuery)
  const { pathname, search } = useLocation()

  if (session.data === undefined) return <QueryFallback query={session} subject="your account" />
  if (session.data === null) return <Navigate to="/sign-in" state={{ returnTo: pathname + search }} replace />

  const { user } = session.data
  return (
    // The key drops every page and its data when another tab signs in as someone else.
    <UserCache key={user.email}>
      <UserContext value={user}>
        <Outlet />
      </UserContext>
    </UserCache>
  )
}
