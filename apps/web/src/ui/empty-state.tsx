import './empty-state.css'
import type { ReactNode } from 'react'

/** Stands where a list would be, and says what to do about it. */
export function EmptyState({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="empty-state" role="status">
      <h2>{title}</h2>
      <p className="muted">{children}</p>
    </div>
  )
}
