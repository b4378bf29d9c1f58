import './shell.css'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { AccountMenu } from '../auth/account-menu.tsx'
import { ApiStatus } from '../health/api-status.tsx'
import { OfflineNotice } from './offline-notice.tsx'

/** What stands around every page. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="shell">
      <header className="shell-header">
        <Link className="shell-brand" to="/">
          <img src="/logo.svg" alt="" width={32} height={32} />
          Foolscap
        </Link>
        <AccountMenu />
      </header>
      <main className="shell-main">
        <OfflineNotice />
        {children}
      </main>
      <footer className="shell-footer">
        <p>A quiet place for shared documents</p>
        <ApiStatus />
      </footer>
    </div>
  )
}
