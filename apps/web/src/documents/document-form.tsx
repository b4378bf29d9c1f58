import './document-form.css'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useRef, useState } from 'react'
import { useNavigate } from 'react-router'
import type { DocumentText } from '../api/client.ts'
import { hasCode } from '../api/has-code.ts'
import { paths } from '../paths.ts'
import { Button } from '../ui/button.tsx'
import { Form } from '../ui/form.tsx'
import { Notice } from '../ui/notice.tsx'
import { TitleField } from '../ui/title-field.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { BodyField } from './body-field.tsx'
import { documentQueries } from './document-queries.ts'
import { type Draft, isUnsaved, NO_TEXT, type Revision, rebase, recogniseOwnSave } from './draft.ts'
import type { StoredDraft } from './draft-store.ts'
import { NewerVersion } from './newer-version.tsx'
import { saveDraft } from './save-draft.ts'
import { useDraft } from './use-draft.ts'

interface DocumentFormProps {
  /** The document as it was just loaded. A new one has none, and nor has a deleted one. */
  loaded?: Revision
  /** The unsaved text to go on with. */
  left?: StoredDraft
  isDeleted?: boolean
}

export function DocumentForm({ loaded, left, isDeleted }: DocumentFormProps): ReactNode {
  const workspace = useWorkspace()
  const navigate = useNavigate()
  const queryClient = useQueryClient()
  const body = useRef<HTMLTextAreaElement>(null)
  const [latest, setLatest] = useState(loaded)
  const [deleted, setDeleted] = useState(isDeleted)
  const start = left ?? { workspaceId: workspace.id, text: loaded ?? NO_TEXT, base: loaded }
  const { draft, update, readLatest, discard, isOnlyInMemory } = useDraft(
    loaded ? recogniseOwnSave(start, loaded) : start,
    left,
  )
  const { text, base } = draft
  const newer = base && latest && latest.version > base.version ? latest : undefined

  const save = useMutation({
    mutationFn: (submitted: Draft) =>
      saveDraft(submitted, {
        update,
        onRead: (document) => {
          queryClient.setQueryData(documentQueries.read(workspace.id, document.number).queryKey, document)
          setLatest(document)
        },
      }),
    onError: (error) => setDeleted(hasCode(error, 'NOT_FOUND') && readLatest().base !== undefined),
    onSuccess: () => void queryClient.resetQueries(documentQueries.lists),
  })

  function prepareSave(): Draft {
    if (deleted) {
      update({ base: undefined, unanswered: undefined })
      setLatest(undefined)
      setDeleted(false)
    }
    return readLatest()
  }

  function edit(changes: Partial<DocumentText>): void {
    update({ text: { ...readLatest().text, ...changes } })
  }

  function choose(revision: Revision, chosen: DocumentText): void {
    update({ base: revision, text: chosen, unanswered: undefined })
    save.reset()
    body.current?.focus()
  }

  function open({ number }: Revision): void {
    if (isUnsaved(readLatest())) return
    discard()
    navigate(paths.document(workspace.id, number), { replace: true })
  }

  function cancel(): void {
    discard()
    navigate(base && !deleted ? paths.document(workspace.id, base.number) : workspace.listAddress)
  }

  return (
    <div className="document-form">
      {newer && !deleted && (
        <NewerVersion
          text={newer}
          disabled={save.isPending}
          onKeepMine={() => choose(newer, rebase(draft, newer))}
          onTakeTheirs={() => choose(newer, newer)}
        />
      )}
      <div className="card">
        <Form
          submitLabel={deleted ? 'Save as a new document' : 'Save'}
          pendingLabel="Saving…"
          mutation={save}
          toRequest={prepareSave}
          onDone={open}
          cancel={
            <Button variant="secondary" disabled={save.isPending} onClick={cancel}>
              {isUnsaved(draft) ? 'Discard changes' : 'Cancel'}
            </Button>
          }
        >
          {left && save.isIdle && isUnsaved(draft) && (
            <Notice tone="warning">This is the text that you left unsaved.</Notice>
          )}
          <TitleField
            label="Title"
            name="title"
            value={text.title}
            onInput={(event) => edit({ title: event.currentTarget.value })}
          />
          <BodyField ref={body} value={text.body} onEdit={(body) => edit({ body })} />
          {isOnlyInMemory && (
            <Notice tone="warning">
              <strong>This browser cannot keep your draft.</strong> Its storage is full or blocked, so save
              before you close or reload the page.
            </Notice>
          )}
          {save.isSuccess && isUnsaved(draft) && (
            <Notice tone="warning">Saved, but not what you have typed since. Save again to add that.</Notice>
          )}
        </Form>
      </div>
    </div>
  )
}
