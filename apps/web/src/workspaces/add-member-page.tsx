import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { client, type NewMember } from '../api/client.ts'
import { EmailField } from '../auth/email-field.tsx'
import { paths } from '../paths.ts'
import { ButtonLink } from '../ui/button-link.tsx'
import { Form } from '../ui/form.tsx'
import { Labelled } from '../ui/labelled.tsx'
import { Notice } from '../ui/notice.tsx'
import { Page } from '../ui/page.tsx'
import { useWorkspace } from './use-workspace.ts'

export function AddMemberPage(): ReactNode {
  const workspace = useWorkspace()
  const add = useMutation({ mutationFn: (member: NewMember) => client.addMember(workspace.id, member) })

  if (workspace.role !== 'admin')
    return <Page title="Add a member" lead="This is for admins. Ask one to add your colleague." />

  return (
    <Page title="Add a member" lead="They need an account first, and can then work on every document here.">
      <div className="card">
        <Form
          submitLabel="Add member"
          pendingLabel="Adding member…"
          mutation={add}
          toRequest={(field): NewMember => ({
            email: field('email'),
            role: field('role') === 'admin' ? 'admin' : 'member',
          })}
          onDone={(_member, form) => form.reset()}
          cancel={
            <ButtonLink variant="secondary" to={paths.members(workspace.id)}>
              Back to members
            </ButtonLink>
          }
        >
          <EmailField autoComplete="off" />
          <Labelled label="Role" hint="An admin can also add and remove members.">
            {(control) => (
              <select name="role" {...control}>
                <option value="member">Member</option>
                <option value="admin">Admin</option>
              </select>
            )}
          </Labelled>
          {add.isSuccess && (
            <Notice tone="success">
              <strong>{add.data.name}</strong> is now in this workspace.
            </Notice>
          )}
        </Form>
      </div>
    </Page>
  )
}
