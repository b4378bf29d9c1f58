import './document-page.css'
import type { ReactNode } from 'react'
import type { SavedDocument } from '../api/client.ts'
import { paths } from '../paths.ts'
import { Button } from '../ui/button.tsx'
import { ButtonLink } from '../ui/button-link.tsx'
import { Page } from '../ui/page.tsx'
import { useConfirming } from '../ui/use-confirming.ts'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { ConfirmDelete } from './confirm-delete.tsx'
import { DocumentLoader } from './document-loader.tsx'

export function DocumentPage(): ReactNode {
  return (
    <DocumentLoader purpose="read">{(saved, number) => <Reader {...saved} number={number} />}</DocumentLoader>
  )
}

function Reader({ number, title, body, updatedAt }: SavedDocument & { number: number }): ReactNode {
  const workspace = useWorkspace()
  const { confirming, opener, cancel } = useConfirming()
  const updated = new Date(updatedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })

  return (
    <Page
      title={title}
      lead={
        <>
          #{number} · Updated <time dateTime={updatedAt}>{updated}</time>
        </>
      }
      actions={
        <>
          <ButtonLink to={paths.editDocument(workspace.id, number)}>Edit</ButtonLink>
          <Button variant="secondary" {...opener}>
            Delete
          </Button>
        </>
      }
    >
      {confirming && <ConfirmDelete number={number} onCancel={cancel} />}
      <article className="card document-body" dir="auto">
        {body === '' ? <i className="muted">Nothing has been written here yet.</i> : body}
      </article>
    </Page>
  )
}
