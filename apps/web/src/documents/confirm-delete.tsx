import './confirm-delete.css'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useId } from 'react'
import { useNavigate } from 'react-router'
import { client } from '../api/client.ts'
import { describeError } from '../api/describe-error.ts'
import { paths } from '../paths.ts'
import { Button } from '../ui/button.tsx'
import { Notice } from '../ui/notice.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { documentQueries } from './document-queries.ts'

export function ConfirmDelete({ number, onCancel }: { number: number; onCancel: () => void }): ReactNode {
  const id = useId()
  const workspace = useWorkspace()
  const navigate = useNavigate()
  const queryClient = useQueryClient()
  const remove = useMutation({
    mutationFn: () => client.deleteDocument(workspace.id, number),
    onSuccess: () => {
      queryClient.removeQueries(documentQueries.read(workspace.id, number))
      queryClient.resetQueries(documentQueries.lists)
    },
  })

  function confirm(): void {
    remove.mutate(undefined, { onSuccess: () => navigate(paths.workspace(workspace.id), { replace: true }) })
  }

  return (
    <div
      className="card confirm-delete"
      role="alertdialog"
      aria-labelledby={id}
      onKeyDown={(event) => event.key === 'Escape' && !remove.isPending && onCancel()}
    >
      <p id={id}>
        <strong>Delete this document for everyone?</strong> It cannot be brought back.
      </p>
      {remove.error && <Notice tone="danger">{describeError(remove.error)}</Notice>}
      <div className="actions">
        <Button variant="danger" pending={remove.isPending} onClick={confirm}>
          {remove.isPending ? 'Deleting…' : 'Delete document'}
        </Button>
        <Button variant="secondary" disabled={remove.isPending} autoFocus onClick={onCancel}>
          Cancel
        </Button>
      </div>
    </div>
  )
}
