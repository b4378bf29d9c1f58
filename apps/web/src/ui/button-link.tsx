import './button.css'
import type { ReactNode } from 'react'
import { Link, type LinkProps } from 'react-router'

interface ButtonLinkProps extends LinkProps {
  variant?: 'primary' | 'secondary'
}

/** A link that looks like a button. */
export function ButtonLink({ variant = 'primary', ...props }: ButtonLinkProps): ReactNode {
  return <Link className="button" data-variant={variant} {...props} />
}
