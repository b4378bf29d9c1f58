import { useQuery } from '@tanstack/react-query'
import { type ReactNode, use, useState } from 'react'
import { useUser } from '../auth/use-user.ts'
import { Button } from '../ui/button.tsx'
import { Labelled } from '../ui/labelled.tsx'
import { workspacesQuery } from '../workspaces/workspaces-query.ts'
import { Drafts } from './draft-store.ts'

/** Unsaved text from workspaces that the user is no longer in. No editor opens there, so it is shown to copy. */
export function StrandedDrafts(): ReactNode {
  const store = use(Drafts)
  const { email } = useUser()
  const [drafts, setDrafts] = useState(() => store.list(email))
  const workspaces = useQuery(workspacesQuery).data?.items

  function discard(id: string): void {
    store.remove(email, id)
    setDrafts(store.list(email))
  }

  return drafts
    .filter(({ workspaceId }) => workspaces?.every(({ id }) => id !== workspaceId))
    .map(({ id, text }) => (
      <div key={id} className="card page">
        <Labelled
          label={`Unsaved draft: ${text.title.trim() || 'Untitled'}`}
          hint="You are no longer in its workspace. Copy what you need."
        >
          {(control) => <textarea readOnly dir="auto" rows={6} value={text.body} {...control} />}
        </Labelled>
        <Button variant="secondary" onClick={() => discard(id)}>
          Discard draft
        </Button>
      </div>
    ))
}
