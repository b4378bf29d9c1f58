import './notice.css'
import type { ReactNode } from 'react'

interface NoticeProps {
  /** A screen reader interrupts for `danger`, and waits its turn for the others. */
  tone: 'success' | 'warning' | 'danger'
  children: ReactNode
}

export function Notice({ tone, children }: NoticeProps): ReactNode {
  return (
    <div className="notice" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <circle cx="10" cy="10" r="8" />
        <path d={tone === 'success' ? 'M6.5 10.25l2.5 2.5 4.5-5' : 'M10 6v4.5M10 13.75v.01'} />
      </svg>
      <p>{children}</p>
    </div>
  )
}
