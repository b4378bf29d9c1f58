import './form.css'
import type { UseMutationResult } from '@tanstack/react-query'
import type { ReactNode, SubmitEvent } from 'react'
import { describeError } from '../api/describe-error.ts'
import { Button } from './button.tsx'
import { Notice } from './notice.tsx'

interface FormProps<Req> {
  submitLabel: string
  pendingLabel: string
  mutation: UseMutationResult<unknown, Error, Req>
  /** Builds the mutation's input; `field` gives the text of the input with that name. */
  toRequest: (field: (name: string) => string) => NoInfer<Req>
  children: ReactNode
}

/** A form that runs a mutation and shows how it fares. What was typed survives a failure. */
export function Form<Req>({
  submitLabel,
  pendingLabel,
  mutation,
  toRequest,
  children,
}: FormProps<Req>): ReactNode {
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const data = new FormData(event.currentTarget)
    mutation.mutate(toRequest((name) => String(data.get(name) ?? '')))
  }

  return (
    <form className="form" onSubmit={submit}>
      {children}
      {mutation.error && <Notice tone="danger">{describeError(mutation.error)}</Notice>}
      <Button type="submit" pending={mutation.isPending}>
        {mutation.isPending ? pendingLabel : submitLabel}
      </Button>
    </form>
  )
}
