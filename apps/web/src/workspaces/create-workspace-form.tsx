import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { client } from '../api/client.ts'
import { paths } from '../paths.ts'
import { Form } from '../ui/form.tsx'
import { TitleField } from '../ui/title-field.tsx'

export function CreateWorkspaceForm(): ReactNode {
  const navigate = useNavigate()
  const create = useMutation({ mutationFn: client.createWorkspace })

  return (
    <section className="card">
      <h2>Start a workspace</h2>
      <Form
        submitLabel="Create workspace"
        pendingLabel="Creating workspace…"
        mutation={create}
        toRequest={(field) => ({ name: field('name').trim() })}
        onDone={({ id }) => navigate(paths.workspace(id))}
      >
        <TitleField label="Workspace name" name="name" />
      </Form>
    </section>
  )
}
