import './page.css'
import { type ReactNode, useLayoutEffect, useRef } from 'react'

interface PageProps {
  title: string
  lead: ReactNode
  /** Buttons that stand beside the heading. */
  actions?: ReactNode
  children?: ReactNode
}

/** One page of the app: its heading, which also names the browser's tab, and its content. */
export function Page({ title, lead, actions, children }: PageProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null)

  // A change of route loads no document, so only a move of the focus tells a screen reader about it.
  // A later effect could take the focus from a field that the user has already reached.
  useLayoutEffect(() => heading.current?.focus(), [])

  return (
    <div className="page">
      <title>{`${title} · Foolscap`}</title>
      <div className="page-top">
        <hgroup>
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          <p className="muted">{lead}</p>
        </hgroup>
        {actions && <div className="actions">{actions}</div>}
      </div>
      {children}
    </div>
  )
}
