import './home-page.css'
import type { ReactNode } from 'react'
import { AccountCard } from '../auth/account-card.tsx'
import { StrandedDrafts } from '../documents/stranded-drafts.tsx'
import { Page } from '../ui/page.tsx'
import { CreateWorkspaceForm } from '../workspaces/create-workspace-form.tsx'
import { WorkspaceList } from '../workspaces/workspace-list.tsx'

export function HomePage(): ReactNode {
  return (
    <Page title="Your workspaces" lead="Each one holds a team and its documents.">
      <div className="home">
        <div className="stack">
          <WorkspaceList />
          <StrandedDrafts />
        </div>
        <div className="page">
          <CreateWorkspaceForm />
          <AccountCard />
        </div>
      </div>
    </Page>
  )
}
