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
  return (
    <button
      type="button"
      className="button"
      data-variant={variant}
      aria-disabled={pending}
      onClick={pending ? ignore : onClick}
      {...props}
    >
      {pending && <span className="spinner" />}
      {children}
    </button>
  )
}

function ignore(event: MouseEvent): void {
  event.preventDefault()
}
