import { useMutation, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { client } from '../api/client.ts'
import { Confirm } from '../ui/confirm.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { documentQueries } from './document-queries.ts'

export function ConfirmDelete({ number, onCancel }: { number: number; onCancel: () => void }): ReactNode {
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

  return (
    <Confirm
      confirmLabel="Delete document"
      pendingLabel="Deleting…"
      mutation={remove}
      onDone={() => navigate(workspace.listAddress, { replace: true })}
      onCancel={onCancel}
    >
      <strong>Delete this document for everyone?</strong> It cannot be brought back.
    </Confirm>
  )
}
