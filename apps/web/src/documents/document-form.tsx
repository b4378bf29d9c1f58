import { useMutation, useQueryClient } from '@tanstack/react-query'
import { type ReactNode, use, useState } from 'react'
import { useLocation, useNavigate } from 'react-router'
import type { DocumentText } from '../api/client.ts'
import { useUser } from '../auth/use-user.ts'
import { ButtonLink } from '../ui/button-link.tsx'
import { Form } from '../ui/form.tsx'
import { Notice } from '../ui/notice.tsx'
import { TitleField } from '../ui/title-field.tsx'
import { BodyField } from './body-field.tsx'
import { documentQueries } from './document-queries.ts'
import { Drafts } from './drafts.ts'

interface DocumentFormProps {
  initial: DocumentText
  /** Resolves to the address of the saved document. */
  save: (text: DocumentText) => Promise<string>
  cancelTo: string
}

export function DocumentForm({ initial, save, cancelTo }: DocumentFormProps): ReactNode {
  const navigate = useNavigate()
  const queryClient = useQueryClient()
  const drafts = use(Drafts)
  const draftKey = `${useUser().email} ${useLocation().pathname}`
  const [draft] = useState(drafts.get(draftKey))
  const { title, body } = draft ?? initial
  const mutation = useMutation({
    mutationFn: save,
    onSuccess: () => {
      drafts.delete(draftKey)
      queryClient.resetQueries(documentQueries.lists)
    },
  })

  return (
    <div className="card">
      <Form
        submitLabel="Save"
        pendingLabel="Saving…"
        mutation={mutation}
        toRequest={(field) => ({ title: field('title').trim(), body: field('body') })}
        onEdit={(text) => drafts.set(draftKey, text)}
        onDone={(address) => navigate(address, { replace: true })}
        cancel={
          <ButtonLink variant="secondary" to={cancelTo} onClick={() => drafts.delete(draftKey)}>
            Cancel
          </ButtonLink>
        }
      >
        {draft && <Notice tone="warning">This is the text that you left unsaved. Cancel discards it.</Notice>}
        <TitleField label="Title" name="title" defaultValue={title} />
        <BodyField defaultValue={body} />
      </Form>
    </div>
  )
}
