import './home-page.css'
import type { ReactNode } from 'react'
import { AccountCard } from '../auth/account-card.tsx'
import { useUser } from '../auth/use-user.ts'
import { Notice } from '../ui/notice.tsx'
import { Page } from '../ui/page.tsx'
import { CreateWorkspaceForm } from '../workspaces/create-workspace-form.tsx'
import { WorkspaceList } from '../workspaces/workspace-list.tsx'

export function HomePage(): ReactNode {
  const user = useUser()

  return (
    <Page title="Your workspaces" lead="Each one holds a team and its documents.">
      {/* Not `!user.emailVerified`, which would look right even if the API stopped sending the field. */}
      {user.emailVerified === false && (
        <Notice tone="warning">
          <strong>Your email is not verified yet.</strong> You can keep working in the meantime.
        </Notice>
      )}
      <div className="home">
        <div className="stack">
          <WorkspaceList />
        </div>
        <div className="page">
          <CreateWorkspaceForm />
          <AccountCard />
        </div>
      </div>
    </Page>
  )
}
