import './account-menu.css'
import { useMutation, useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { client } from '../api/client.ts'
import { describeError } from '../api/describe-error.ts'
import { Button } from '../ui/button.tsx'
import { Notice } from '../ui/notice.tsx'
import { sessionQuery } from './session-query.ts'
import { useSetSession } from './use-set-session.ts'

export function AccountMenu(): ReactNode {
  const session = useQuery(sessionQuery)
  return session.data && <SignOut />
}

function SignOut(): ReactNode {
  const setSession = useSetSession()
  const navigate = useNavigate()
  const signOut = useMutation({
    mutationFn: client.signOut,
    onSuccess: async () => {
      await setSession(null)
      // Left to the layout, the next person to sign in would be led back to this page.
      navigate('/sign-in', { replace: true })
    },
  })

  return (
    <>
      <Button variant="secondary" pending={signOut.isPending} onClick={() => signOut.mutate()}>
        {signOut.isPending ? 'Signing out…' : 'Sign out'}
      </Button>
      {signOut.error && (
        <div className="account-menu-error">
          <Notice tone="danger">
            <strong>You are still signed in.</strong> {describeError(signOut.error)}
          </Notice>
        </div>
      )}
    </>
  )
}
