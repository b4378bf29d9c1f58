import { useQuery } from '@tanstack/react-query'
import { Fragment, type ReactNode } from 'react'
import { useParams } from 'react-router'
import type { SavedDocument } from '../api/client.ts'
import { hasCode } from '../api/has-code.ts'
import { NotFoundPage } from '../shell/not-found-page.tsx'
import { QueryFallback } from '../ui/query-fallback.tsx'
import { useWorkspace } from '../workspaces/use-workspace.ts'
import { documentQueries } from './document-queries.ts'
import { parseOrdinal } from './parse-ordinal.ts'

interface DocumentLoaderProps {
  purpose: 'read' | 'edit'
  children: (document: SavedDocument, number: number) => ReactNode
  whenMissing?: (number: number) => ReactNode
}

/** Loads the document in the address, and stands in for its page until it is there. */
export function DocumentLoader({ purpose, children, whenMissing }: DocumentLoaderProps): ReactNode {
  const workspace = useWorkspace()
  const number = parseOrdinal(useParams().number) ?? 0
  const query = useQuery({ ...documentQueries[purpose](workspace.id, number), enabled: number > 0 })

  if (number === 0) return <NotFoundPage />
  if (hasCode(query.error, 'NOT_FOUND')) return whenMissing?.(number) ?? <NotFoundPage />
  if (!query.data) return <QueryFallback query={query} subject="this document" />
  return <Fragment key={number}>{children(query.data, number)}</Fragment>
}
