import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Page } from '../ui/page.tsx'

export function NotFoundPage(): ReactNode {
  return (
    <div className="centered">
      <Page title="Page not found" lead="There is nothing at this address.">
        <Link to="/">Go to the home page</Link>
      </Page>
    </div>
  )
}
