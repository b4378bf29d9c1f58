import type { UseQueryResult } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { describeError } from '../api/describe-error.ts'
import { Button } from './button.tsx'
import { Loading } from './loading.tsx'
import { Notice } from './notice.tsx'

interface QuerySectionProps<Data> {
  query: UseQueryResult<Data>
  /** Completes "Loading …" and "We could not load …". */
  subject: string
  children: (data: Data) => ReactNode
}

/** The part of a page that waits for data, while the rest of the page stays usable. */
export function QuerySection<Data>({ query, subject, children }: QuerySectionProps<Data>): ReactNode {
  if (query.isPending) return <Loading subject={subject} />
  if (query.isSuccess) return children(query.data)

  return (
    <div className="page">
      <Notice tone="danger">
        <strong>We could not load {subject}.</strong> {describeError(query.error)}
      </Notice>
      <div>
        <Button variant="secondary" pending={query.isFetching} onClick={() => query.refetch()}>
          Try again
        </Button>
      </div>
    </div>
  )
}
