import type { ReactNode } from 'react'
import { Page } from '../ui/page.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { DocumentForm } from './document-form.tsx'
import { useLeftDraft } from './use-draft.ts'

export function NewDocumentPage(): ReactNode {
  const left = useLeftDraft(useWorkspace().id)

  return (
    <Page title="Write a document" lead="The whole workspace can read it once it is saved.">
      <DocumentForm left={left} />
    </Page>
  )
}
