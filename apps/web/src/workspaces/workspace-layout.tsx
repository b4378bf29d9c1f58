import './workspace-layout.css'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link, Outlet, useMatch, useParams } from 'react-router'
import { paths } from '../paths.ts'
import { NotFoundPage } from '../shell/not-found-page.tsx'
import { QueryFallback } from '../ui/query-fallback.tsx'
import { workspacesQuery } from './workspaces-query.ts'

/** Pages inside one of the user's workspaces. */
export function WorkspaceLayout(): ReactNode {
  const { workspaceId = '' } = useParams()
  const atTop = useMatch(paths.workspace(workspaceId))
  const workspaces = useQuery(workspacesQuery)
  const workspace = workspaces.data?.items.find(({ id }) => id === workspaceId)

  if (!workspace) {
    // The cached list can be older than the workspace, so only a fresh one proves that there is none.
    const missing = workspaces.isSuccess && workspaces.isFetchedAfterMount
    return missing ? <NotFoundPage /> : <QueryFallback query={workspaces} subject="this workspace" />
  }

  return (
    <div className="workspace">
      <nav aria-label="Breadcrumb">
        <ol>
          <li>
            <Link to="/">Workspaces</Link>
          </li>
          {!atTop && (
            <li>
              <Link to={paths.workspace(workspace.id)}>{workspace.name}</Link>
            </li>
          )}
        </ol>
      </nav>
      <Outlet key={workspace.id} context={workspace} />
    </div>
  )
}
