import './link-list.css'
import type { ReactNode } from 'react'
import { Link } from 'react-router'

interface LinkListProps {
  items: { to: string; label: string; detail: string }[]
}

/** Rows that each lead to a page. */
export function LinkList({ items }: LinkListProps): ReactNode {
  return (
    <ul className="card link-list">
      {items.map(({ to, label, detail }) => (
        <li key={to}>
          <Link to={to}>{label}</Link>
          <span>{detail}</span>
        </li>
      ))}
    </ul>
  )
}
