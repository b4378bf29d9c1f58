import './guest-layout.css'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Navigate, Outlet, useLocation } from 'react-router'
import { QueryFallback } from '../ui/query-fallback.tsx'
import { sessionQuery } from './session-query.ts'

/** Pages for those who are signed out. Anyone else goes back to the page that sent them here, or home. */
export function GuestLayout(): ReactNode {
  const session = useQuery(sessionQuery)
  const { state } = useLocation()

  if (session.data === undefined) return <QueryFallback query={session} subject="your account" />
  if (session.data) return <Navigate to={state?.returnTo ?? '/'} replace />

  return (
    <div className="guest">
      <div className="guest-form">
        <Outlet />
      </div>
      <div className="guest-cover" aria-hidden="true">
        <p className="guest-motto">
          Keep everyone on <em>the same page.</em>
        </p>
        <div className="guest-sheets">
          <div className="guest-sheet" />
          <div className="guest-sheet" />
          <div className="guest-sheet">
            <b>What we agreed</b>
            <span>Write it down once.</span>
            <span>
              Keep it <mark>where the team looks.</mark>
            </span>
            <span>Change it together.</span>
          </div>
        </div>
      </div>
    </div>
  )
}
