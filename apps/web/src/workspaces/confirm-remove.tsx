import { type QueryKey, useMutation, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { client, type Member } from '../api/client.ts'
import { hasCode } from '../api/has-code.ts'
import { useUser } from '../auth/use-user.ts'
import { Confirm } from '../ui/confirm.tsx'
import { membersQuery } from './members-query.ts'
import { useWorkspace } from './use-workspace.ts'
import { workspacesQuery } from './workspaces-query.ts'

interface ConfirmRemoveProps {
  member: Member
  /** Runs once someone else has been removed. A user who removes themselves goes to the home page. */
  onRemoved: () => void
  onCancel: () => void
}

export function ConfirmRemove({ member, onRemoved, onCancel }: ConfirmRemoveProps): ReactNode {
  const workspace = useWorkspace()
  const isSelf = useUser().email === member.email
  const navigate = useNavigate()
  const queryClient = useQueryClient()
  const members = membersQuery(workspace.id)

  async function dropItem({ queryKey }: { queryKey: QueryKey }, id: string): Promise<void> {
    // An answer that is still on its way would bring the item back.
    await queryClient.cancelQueries({ queryKey })
    queryClient.setQueryData<{ items: { id: string }[] }>(
      queryKey,
      (list) => list && { items: list.items.filter((item) => item.id !== id) },
    )
  }

  const remove = useMutation({
    mutationFn: () => client.removeMember(workspace.id, member.id),
    onSuccess: () => (isSelf ? dropItem(workspacesQuery, workspace.id) : dropItem(members, member.id)),
    onError: (error) => {
      // Another admin has removed either this member or the user. A new list shows which.
      if (hasCode(error, 'NOT_FOUND')) queryClient.invalidateQueries(members)
    },
  })

  return isSelf ? (
    <Confirm
      confirmLabel="Leave workspace"
      pendingLabel="Leaving…"
      mutation={remove}
      onDone={() => navigate('/', { replace: true })}
      onCancel={onCancel}
    >
      <strong>Leave this workspace?</strong> Only another admin can add you again.
    </Confirm>
  ) : (
    <Confirm
      confirmLabel="Remove member"
      pendingLabel="Removing…"
      mutation={remove}
      onDone={onRemoved}
      onCancel={onCancel}
    >
      <strong>Remove {member.name}?</strong> They lose access at once. What they wrote stays.
    </Confirm>
  )
}
