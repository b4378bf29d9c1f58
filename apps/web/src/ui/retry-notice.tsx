import './retry-notice.css'
import type { ComponentProps, ReactNode } from 'react'
import { Button } from './button.tsx'
import { Notice } from './notice.tsx'

interface RetryNoticeProps extends ComponentProps<typeof Notice> {
  pending: boolean
  onRetry: () => void
}

/** A failure to load something, and a way to try again. */
export function RetryNotice({ pending, onRetry, ...notice }: RetryNoticeProps): ReactNode {
  return (
    <div className="retry-notice">
      <Notice {...notice} />
      <Button variant="secondary" pending={pending} onClick={onRetry}>
        Try again
      </Button>
    </div>
  )
}
