import type { ReactNode } from 'react'
import { NotFoundPage } from '../shell/not-found-page.tsx'
import { Page } from '../ui/page.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { DocumentForm } from './document-form.tsx'
import { DocumentLoader } from './document-loader.tsx'
import type { Revision } from './draft.ts'
import { useLeftDraft } from './use-draft.ts'

export function EditDocumentPage(): ReactNode {
  return (
    <DocumentLoader purpose="edit" whenMissing={(number) => <Editor key={number} number={number} />}>
      {(saved, number) => <Editor number={number} loaded={{ ...saved, number }} />}
    </DocumentLoader>
  )
}

function Editor({ number, loaded }: { number: number; loaded?: Revision }): ReactNode {
  const left = useLeftDraft(useWorkspace().id, number, loaded !== undefined)
  if (!loaded && !left) return <NotFoundPage />

  return (
    <Page
      title={`Edit document #${number}`}
      lead={
        loaded ? 'Saving changes the text for everyone.' : 'It has been deleted, but your text is still here.'
      }
    >
      <DocumentForm loaded={loaded} left={left} isDeleted={!loaded && left?.base?.number === number} />
    </Page>
  )
}
