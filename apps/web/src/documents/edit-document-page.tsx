import { useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { client, type DocumentText } from '../api/client.ts'
import { paths } from '../paths.ts'
import { Page } from '../ui/page.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { DocumentForm } from './document-form.tsx'
import { DocumentLoader } from './document-loader.tsx'
import { documentQueries } from './document-queries.ts'

export function EditDocumentPage(): ReactNode {
  const workspace = useWorkspace()
  const queryClient = useQueryClient()

  async function save(number: number, text: DocumentText): Promise<string> {
    const saved = await client.updateDocument(workspace.id, number, text)
    queryClient.setQueryData(documentQueries.read(workspace.id, number).queryKey, saved)
    return paths.document(workspace.id, number)
  }

  return (
    <DocumentLoader purpose="edit">
      {(current, number) => (
        <Page title={`Edit document #${number}`} lead="Saving replaces the text for everyone.">
          <DocumentForm
            initial={current}
            save={(text) => save(number, text)}
            cancelTo={paths.document(workspace.id, number)}
          />
        </Page>
      )}
    </DocumentLoader>
  )
}
