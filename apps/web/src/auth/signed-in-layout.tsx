import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Navigate, Outlet } from 'react-router'
import { Notice } from '../ui/notice.tsx'
import { QueryFallback } from '../ui/query-fallback.tsx'
import { sessionQuery } from './session-query.ts'

/** Pages for those who are signed in. Anyone else goes to the sign-in page. */
export function SignedInLayout(): ReactNode {
  const session = useQuery(sessionQuery)

  if (session.data === undefined) return <QueryFallback query={session} subject="your account" />
  if (session.data === null) return <Navigate to="/sign-in" replace />

  const { user } = session.data
  return (
    <div className="stack">
      {/* Not `!user.emailVerified`, which would look right even if the API stopped sending the field. */}
      {user.emailVerified === false && (
        <Notice tone="warning">
          <strong>Your email is not verified yet.</strong> You can keep working in the meantime.
        </Notice>
      )}
      <Outlet context={user} />
    </div>
  )
}
