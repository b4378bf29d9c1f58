import './confirm.css'
import type { UseMutationResult } from '@tanstack/react-query'
import { type ReactNode, useId } from 'react'
import { describeError } from '../api/describe-error.ts'
import { Button } from './button.tsx'
import { Notice } from './notice.tsx'

interface ConfirmProps {
  confirmLabel: string
  pendingLabel: string
  mutation: UseMutationResult<void, Error, void>
  /** Runs after a success, unless the user has left the page by then. */
  onDone: () => void
  onCancel: () => void
  /** The question. */
  children: ReactNode
}

/** Asks before it runs a mutation that destroys something, and shows how that fares. */
export function Confirm({
  confirmLabel,
  pendingLabel,
  mutation,
  onDone,
  onCancel,
  children,
}: ConfirmProps): ReactNode {
  const id = useId()
  const { error, isPending, mutate } = mutation

  return (
    <div
      className="card confirm"
      role="alertdialog"
      aria-labelledby={id}
      onKeyDown={(event) => event.key === 'Escape' && !isPending && onCancel()}
    >
      <p id={id}>{children}</p>
      {error && <Notice tone="danger">{describeError(error)}</Notice>}
      <div className="actions">
        <Button variant="danger" pending={isPending} onClick={() => mutate(undefined, { onSuccess: onDone })}>
          {isPending ? pendingLabel : confirmLabel}
        </Button>
        <Button variant="secondary" disabled={isPending} autoFocus onClick={onCancel}>
          Cancel
        </Button>
      </div>
    </div>
  )
}
