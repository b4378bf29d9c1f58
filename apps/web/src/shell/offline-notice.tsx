import { onlineManager } from '@tanstack/react-query'
import { type ReactNode, useSyncExternalStore } from 'react'
import { Notice } from '../ui/notice.tsx'

export function OfflineNotice(): ReactNode {
  const online = useSyncExternalStore(onlineManager.subscribe, () => onlineManager.isOnline())
  if (online) return null

  return (
    <Notice tone="danger">
      <strong>You are offline.</strong> Nothing can be loaded or saved until you reconnect.
    </Notice>
  )
}
