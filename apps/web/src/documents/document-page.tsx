import './document-page.css'
import { type ReactNode, useRef, useState } from 'react'
import type { SavedDocument } from '../api/client.ts'
import { paths } from '../paths.ts'
import { Button } from '../ui/button.tsx'
import { ButtonLink } from '../ui/button-link.tsx'
import { Page } from '../ui/page.tsx'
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
  const deleteButton = useRef<HTMLButtonElement>(null)
  const [confirming, setConfirming] = useState(false)
  const updated = new Date(updatedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })

  function keep(): void {
    setConfirming(false)
    deleteButton.current?.focus()
  }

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
          <Button
            ref={deleteButton}
            variant="secondary"
            aria-expanded={confirming}
            onClick={() => setConfirming(true)}
          >
            Delete
          </Button>
        </>
      }
    >
      {confirming && <ConfirmDelete number={number} onCancel={keep} />}
      <article className="card document-body" dir="auto">
        {body === '' ? <i className="muted">Nothing has been written here yet.</i> : body}
      </article>
    </Page>
  )
}
