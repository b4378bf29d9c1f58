import './form.css'
import type { UseMutationResult } from '@tanstack/react-query'
import { type ReactNode, type SubmitEvent, useRef } from 'react'
import { describeError } from '../api/describe-error.ts'
import { Button } from './button.tsx'
import { Notice } from './notice.tsx'

interface FormProps<Req, Res> {
  submitLabel: string
  pendingLabel: string
  mutation: UseMutationResult<Res, Error, Req>
  /** Builds the mutation's input; `field` gives the text of the input with that name. */
  toRequest: (field: (name: string) => string) => NoInfer<Req>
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
  onDone,
  cancel,
  children,
}: FormProps<Req, Res>): ReactNode {
  // `mutation.isPending` is true only from the next render, and a second submit can come before that.
  const isSending = useRef(false)

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    const form = event.currentTarget
    event.preventDefault()
    if (isSending.current) return

    const data = new FormData(form)
    const request = toRequest((name) => String(data.get(name) ?? ''))
    isSending.current = true
    mutation.mutate(request, {
      onSuccess: (result) => onDone?.(result, form),
      onSettled: () => {
        isSending.current = false
      },
    })
  }

  return (
    <form className="form" onSubmit={submit}>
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
