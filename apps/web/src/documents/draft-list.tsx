import { type ReactNode, use } from 'react'
import { useUser } from '../auth/use-user.ts'
import { paths } from '../paths.ts'
import { LinkList } from '../ui/link-list.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { Drafts } from './draft-store.ts'

/**
 * The user's unsaved text in this workspace, also that of deleted documents and of other windows.
 * It stands above the saved documents, which then need a heading too.
 */
export function DraftList(): ReactNode {
  const { id: workspaceId } = useWorkspace()
  const drafts = use(Drafts)
    .list(useUser().email)
    .filter((draft) => draft.workspaceId === workspaceId)
  if (drafts.length === 0) return null

  return (
    <>
      <h2>Your unsaved drafts</h2>
      <LinkList
        items={drafts.map(({ id, base, text }) => ({
          to: `${base ? paths.editDocument(workspaceId, base.number) : paths.newDocument(workspaceId)}?draft=${id}`,
          label: text.title.trim() || 'Untitled',
          detail: base ? `#${base.number}` : 'New',
        }))}
      />
      <h2>Saved documents</h2>
    </>
  )
}
