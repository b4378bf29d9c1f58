import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { hasCode } from '../api/has-code.ts'
import { paths } from '../paths.ts'
import { NotFoundPage } from '../shell/not-found-page.tsx'
import { ButtonLink } from '../ui/button-link.tsx'
import { Page } from '../ui/page.tsx'
import { QuerySection } from '../ui/query-section.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { DocumentList } from './document-list.tsx'
import { documentQueries } from './document-queries.ts'
import { DraftList } from './draft-list.tsx'
import { SearchForm } from './search-form.tsx'
import { useListAddress } from './use-list-address.ts'

export function DocumentsPage(): ReactNode {
  const workspace = useWorkspace()
  const { query } = useListAddress()
  const documents = useQuery(documentQueries.list(workspace.id, query))

  if (hasCode(documents.error, 'NOT_FOUND')) return <NotFoundPage />

  return (
    <Page
      title={workspace.name}
      lead="Documents that the whole team can edit."
      actions={
        <>
          <ButtonLink to={paths.newDocument(workspace.id)}>New document</ButtonLink>
          {workspace.role === 'admin' && (
            <ButtonLink variant="secondary" to={paths.members(workspace.id)}>
              Members
            </ButtonLink>
          )}
        </>
      }
    >
      <DraftList />
      <SearchForm />
      <div className="page" aria-busy={documents.isPlaceholderData}>
        <QuerySection query={documents} subject="the documents">
          {(found) => <DocumentList {...found} />}
        </QuerySection>
      </div>
    </Page>
  )
}
