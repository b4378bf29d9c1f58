import type { ReactNode } from 'react'
import { useOnline } from '../api/use-online.ts'
import { Notice } from '../ui/notice.tsx'

export function OfflineNotice(): ReactNode {
  const online = useOnline()
  if (online) return null

  return (
    <Notice tone="danger">
      <strong>You are offline.</strong> Nothing can be loaded or saved until you reconnect.
    </Notice>
  )
}
