import './button.css'
import type { ComponentProps, MouseEvent, ReactNode } from 'react'

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'danger'
  /** Ignores presses, Enter in its form included. Unlike `disabled`, it keeps the keyboard's focus. */
  pending?: boolean
}

export function Button({
  variant = 'primary',
  pending,
  onClick,
  children,
  ...props
}: ButtonProps): ReactNode {
  // The second click of a double click would repeat the action, or hit the button that has taken this one's place.
  function click(event: MouseEvent<HTMLButtonElement>): void {
    if (pending || event.detail > 1) event.preventDefault()
    else onClick?.(event)
  }

  return (
    <button
      type="button"
      className="button"
      data-variant={variant}
      aria-disabled={pending}
      onClick={click}
      {...props}
    >
      {pending && <span className="spinner" />}
      {children}
    </button>
  )
}
