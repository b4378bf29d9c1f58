import type { ReactNode } from 'react'
import { client, type DocumentText } from '../api/client.ts'
import { paths } from '../paths.ts'
import { Page } from '../ui/page.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { DocumentForm } from './document-form.tsx'

export function NewDocumentPage(): ReactNode {
  const workspace = useWorkspace()

  async function save(text: DocumentText): Promise<string> {
    const { number } = await client.createDocument(workspace.id, text)
    return paths.document(workspace.id, number)
  }

  return (
    <Page title="Write a document" lead="The whole workspace can read it once it is saved.">
      <DocumentForm initial={{ title: '', body: '' }} save={save} cancelTo={workspace.listAddress} />
    </Page>
  )
}
