import './home-page.css'
import type { ReactNode } from 'react'
import { useUser } from '../auth/use-user.ts'
import { Avatar } from '../ui/avatar.tsx'
import { Page } from '../ui/page.tsx'

export function HomePage(): ReactNode {
  const user = useUser()

  return (
    <Page title="Your account" lead="This is how your team will know you.">
      <div className="card profile">
        <Avatar name={user.name} />
        <dl>
          <div>
            <dt>Name</dt>
            <dd>{user.name}</dd>
          </div>
          <div>
            <dt>Email</dt>
            <dd>{user.email}</dd>
          </div>
        </dl>
      </div>
    </Page>
  )
}
