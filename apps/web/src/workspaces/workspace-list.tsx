import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { paths } from '../paths.ts'
import { EmptyState } from '../ui/empty-state.tsx'
import { LinkList } from '../ui/link-list.tsx'
import { QuerySection } from '../ui/query-section.tsx'
import { workspacesQuery } from './workspaces-query.ts'

export function WorkspaceList(): ReactNode {
  const workspaces = useQuery(workspacesQuery)

  return (
    <QuerySection query={workspaces} subject="your workspaces">
      {({ items }) =>
        items.length === 0 ? (
          <EmptyState title="No workspaces yet">Create one, or ask an admin to add you to theirs.</EmptyState>
        ) : (
          <LinkList
            items={items.map(({ id, name, role }) => ({
              to: paths.workspace(id),
              label: name,
              detail: role,
            }))}
          />
        )
      }
    </QuerySection>
  )
}
