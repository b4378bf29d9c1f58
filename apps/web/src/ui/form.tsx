import './form.css'
import type { UseMutationResult } from '@tanstack/react-query'
import type { ReactNode, SubmitEvent } from 'react'
import { describeError } from '../api/describe-error.ts'
import { Button } from './button.tsx'
import { Notice } from './notice.tsx'

interface FormProps<Req, Res> {
  submitLabel: string
  pendingLabel: string
  mutation: UseMutationResult<Res, Error, Req>
  /** Builds the mutation's input; `field` gives the text of the input with that name. */
  toRequest: (field: (name: string) => string) => NoInfer<Req>
  onEdit?: (request: Req) => void
  /** Runs after a success, unless the user has left the form by then. */
  onDone?: (result: Res, form: HTMLFormElement) => void
  /** Stands beside the submit button. */
  cancel?: ReactNode
  children: ReactNode
}

/** A form that runs a mutation and shows how it fares. What was typed survives a failure. */
export function Form<Req, Res>({
  submitLabel,
  pendingLabel,
  mutation,
  toRequest,
  onEdit,
  onDone,
  cancel,
  children,
}: FormProps<Req, Res>): ReactNode {
  function read(form: HTMLFormElement): Req {
    const data = new FormData(form)
    return toRequest((name) => String(data.get(name) ?? ''))
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    const form = event.currentTarget
    event.preventDefault()
    mutation.mutate(read(form), { onSuccess: (result) => onDone?.(result, form) })
  }

  return (
    <form className="form" onSubmit={submit} onChange={(event) => onEdit?.(read(event.currentTarget))}>
      {children}
      {mutation.error && <Notice tone="danger">{describeError(mutation.error)}</Notice>}
      <div className="actions">
        <Button type="submit" pending={mutation.isPending}>
          {mutation.isPending ? pendingLabel : submitLabel}
        </Button>
        {cancel}
      </div>
    </form>
  )
}
