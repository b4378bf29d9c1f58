import './document-list.css'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import type { FoundDocuments } from '../api/client.ts'
import { paths } from '../paths.ts'
import { ButtonLink } from '../ui/button-link.tsx'
import { EmptyState } from '../ui/empty-state.tsx'
import { LinkList } from '../ui/link-list.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { useListAddress } from './use-list-address.ts'

export function DocumentList({ items, total }: FoundDocuments): ReactNode {
  const workspace = useWorkspace()
  const { query, queryString, addressOf } = useListAddress()
  const { page, pageSize, search } = query
  const lastPage = Math.ceil(total / pageSize)

  if (total === 0 && !search)
    return (
      <EmptyState title="No documents yet">Write the first, and the whole team will see it here.</EmptyState>
    )

  if (total === 0) {
    return (
      <EmptyState title="No documents match">
        Try other words, or <Link to={addressOf(1, '')}>show all documents</Link>.
      </EmptyState>
    )
  }

  if (items.length === 0) {
    return (
      <EmptyState title="The list ends before this page">
        <Link to={addressOf(lastPage)}>Go to the last page</Link>
      </EmptyState>
    )
  }

  return (
    <>
      <LinkList
        items={items.map(({ number, title }) => ({
          // The search goes along, so that the way back survives a reload or a new tab.
          to: paths.document(workspace.id, number) + queryString,
          label: title,
          detail: `#${number}`,
        }))}
      />
      <div className="paging">
        <p className="muted" role="status">
          {total} {total === 1 ? 'document' : 'documents'}
          {lastPage > 1 && `, page ${page} of ${lastPage}`}
        </p>
        {lastPage > 1 && (
          <nav className="actions" aria-label="Pages">
            {page > 1 && (
              <ButtonLink variant="secondary" to={addressOf(page - 1)}>
                Previous
              </ButtonLink>
            )}
            {page < lastPage && (
              <ButtonLink variant="secondary" to={addressOf(page + 1)}>
                Next
              </ButtonLink>
            )}
          </nav>
        )}
      </div>
    </>
  )
}
