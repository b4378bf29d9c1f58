import { type ComponentProps, useRef, useState } from 'react'

interface Confirming {
  confirming: boolean
  /** Props for the button that opens the question. */
  opener: ComponentProps<'button'>
  /** Closes the question, and gives the focus back to that button. */
  cancel: () => void
}

/** Whether a `Confirm` is open. */
export function useConfirming(): Confirming {
  const ref = useRef<HTMLButtonElement>(null)
  const [confirming, setConfirming] = useState(false)

  function cancel(): void {
    setConfirming(false)
    ref.current?.focus()
  }

  return {
    confirming,
    opener: { ref, 'aria-expanded': confirming, onClick: () => setConfirming(true) },
    cancel,
  }
}
