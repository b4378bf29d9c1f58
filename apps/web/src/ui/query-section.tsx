import type { UseQueryResult } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { describeError } from '../api/describe-error.ts'
import { Loading } from './loading.tsx'
import { RetryNotice } from './retry-notice.tsx'

interface QuerySectionProps<Data> {
  query: UseQueryResult<Data>
  /** Completes "Loading …" and "We could not load …". */
  subject: string
  children: (data: Data) => ReactNode
}

/** The part of a page that waits for data, while the rest of the page stays usable. */
export function QuerySection<Data>({ query, subject, children }: QuerySectionProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data)
  if (!query.error) return <Loading subject={subject} />

  return (
    <RetryNotice tone="danger" pending={query.isFetching} onRetry={() => query.refetch()}>
      <strong>We could not load {subject}.</strong> {describeError(query.error)}
    </RetryNotice>
  )
}
