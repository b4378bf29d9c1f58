import './workspace-layout.css'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { Link, Outlet, useMatch, useParams } from 'react-router'
import type { Workspace } from '../api/client.ts'
import { useListAddress } from '../documents/use-list-address.ts'
import { paths } from '../paths.ts'
import { NotFoundPage } from '../shell/not-found-page.tsx'
import { QueryFallback } from '../ui/query-fallback.tsx'
import type { OpenWorkspace } from './use-workspace.ts'
import { workspacesQuery } from './workspaces-query.ts'

/** Pages inside one of the user's workspaces. */
export function WorkspaceLayout(): ReactNode {
  const { workspaceId = '' } = useParams()
  const workspaces = useQuery(workspacesQuery)
  const workspace = workspaces.data?.items.find(({ id }) => id === workspaceId)

  if (!workspace) {
    // The cached list can be older than the workspace, so only a fresh one proves that there is none.
    const missing = workspaces.isSuccess && workspaces.isFetchedAfterMount
    return missing ? <NotFoundPage /> : <QueryFallback query={workspaces} subject="this workspace" />
  }

  return <WorkspacePages key={workspace.id} workspace={workspace} />
}

function WorkspacePages({ workspace }: { workspace: Workspace }): ReactNode {
  const atTop = useMatch(paths.workspace(workspace.id))
  const { queryString } = useListAddress()
  const [lastQueryString, setLastQueryString] = useState(queryString)
  if (atTop && queryString !== lastQueryString) setLastQueryString(queryString)
  const listAddress = paths.workspace(workspace.id) + lastQueryString

  return (
    <div className="workspace">
      <nav aria-label="Breadcrumb">
        <ol>
          <li>
            <Link to="/">Workspaces</Link>
          </li>
          {!atTop && (
            <li>
              <Link to={listAddress}>{workspace.name}</Link>
            </li>
          )}
        </ol>
      </nav>
      <Outlet context={{ ...workspace, listAddress } satisfies OpenWorkspace} />
    </div>
  )
}
