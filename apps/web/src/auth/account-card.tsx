import './account-card.css'
import type { ReactNode } from 'react'
import { Avatar } from '../ui/avatar.tsx'
import { useUser } from './use-user.ts'

export function AccountCard(): ReactNode {
  const user = useUser()

  return (
    <section className="card">
      <h2>Your account</h2>
      <div className="profile">
        <Avatar name={user.name} />
        <div>
          <p>{user.name}</p>
          <p className="muted">{user.email}</p>
          {user.emailVerified && <p className="muted">Email verified</p>}
        </div>
      </div>
    </section>
  )
}
