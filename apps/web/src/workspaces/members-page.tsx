import './members-page.css'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import type { Member } from '../api/client.ts'
import { hasCode } from '../api/has-code.ts'
import { paths } from '../paths.ts'
import { NotFoundPage } from '../shell/not-found-page.tsx'
import { Button } from '../ui/button.tsx'
import { ButtonLink } from '../ui/button-link.tsx'
import { Notice } from '../ui/notice.tsx'
import { Page } from '../ui/page.tsx'
import { QuerySection } from '../ui/query-section.tsx'
import { useConfirming } from '../ui/use-confirming.ts'
import { ConfirmRemove } from './confirm-remove.tsx'
import { membersQuery } from './members-query.ts'
import { useWorkspace } from './use-workspace.ts'

// The button that had the focus goes with its row.
const takeFocus = (element: HTMLElement | null): void => element?.focus()

export function MembersPage(): ReactNode {
  const workspace = useWorkspace()
  const isAdmin = workspace.role === 'admin'
  const members = useQuery({ ...membersQuery(workspace.id), enabled: isAdmin })
  const [removed, setRemoved] = useState<Member>()

  if (!isAdmin) return <Page title="Members" lead="This is for admins. Ask one to add or remove someone." />
  if (hasCode(members.error, 'NOT_FOUND')) return <NotFoundPage />

  return (
    <Page
      title="Members"
      lead="Everyone here can work on every document."
      actions={<ButtonLink to={paths.addMember(workspace.id)}>Add member</ButtonLink>}
    >
      {removed && (
        <div key={removed.id} ref={takeFocus} tabIndex={-1}>
          <Notice tone="success">{removed.name} is no longer in this workspace.</Notice>
        </div>
      )}
      <QuerySection query={members} subject="the members">
        {({ items }) => (
          <ul className="card members">
            {items.map((member) => (
              <MemberRow key={member.id} member={member} onRemoved={() => setRemoved(member)} />
            ))}
          </ul>
        )}
      </QuerySection>
    </Page>
  )
}

function MemberRow({ member, onRemoved }: { member: Member; onRemoved: () => void }): ReactNode {
  const { confirming, opener, cancel } = useConfirming()

  return (
    <li>
      <div className="member-account">
        <p>{member.name}</p>
        <p className="muted">{member.email}</p>
      </div>
      <span className="muted member-role">{member.role}</span>
      <Button variant="secondary" aria-label={`Remove ${member.name}`} {...opener}>
        Remove
      </Button>
      {confirming && <ConfirmRemove member={member} onRemoved={onRemoved} onCancel={cancel} />}
    </li>
  )
}
