import type { ReactNode } from 'react'

export function Loading({ subject }: { subject: string }): ReactNode {
  return (
    <p className="centered muted loading" role="status">
      <span className="spinner" />
      Loading {subject}…
    </p>
  )
}
