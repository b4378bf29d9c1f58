import { useMutation } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { useNavigate } from 'react-router'
import { client } from '../api/client.ts'
import { randomId } from '../api/random-id.ts'
import { paths } from '../paths.ts'
import { Form } from '../ui/form.tsx'
import { TitleField } from '../ui/title-field.tsx'

export function CreateWorkspaceForm(): ReactNode {
  const navigate = useNavigate()
  // One key for each name, so that trying again after a lost response makes no second workspace.
  const [keys] = useState(() => new Map<string, string>())
  const create = useMutation({
    mutationFn: (name: string) => {
      const key = keys.get(name) ?? randomId()
      keys.set(name, key)
      return client.createWorkspace({ name }, key)
    },
  })

  return (
    <section className="card">
      <h2>Start a workspace</h2>
      <Form
        submitLabel="Create workspace"
        pendingLabel="Creating workspace…"
        mutation={create}
        toRequest={(field) => field('name').trim()}
        onDone={({ id }) => navigate(paths.workspace(id))}
      >
        <TitleField label="Workspace name" name="name" />
      </Form>
    </section>
  )
}
