import type { UseQueryResult } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { describeError } from '../api/describe-error.ts'
import { Button } from './button.tsx'
import { Loading } from './loading.tsx'
import { Page } from './page.tsx'

interface QueryFallbackProps {
  query: UseQueryResult
  /** Completes "Loading …" and "We could not load …". */
  subject: string
}

/** Stands in for a page whose data has not arrived: a spinner, or the failure and a way to try again. */
export function QueryFallback({ query, subject }: QueryFallbackProps): ReactNode {
  if (!query.error) return <Loading subject={subject} />

  return (
    <div className="centered">
      <Page title={`We could not load ${subject}`} lead={describeError(query.error)}>
        <div>
          <Button onClick={() => query.refetch()}>Try again</Button>
        </div>
      </Page>
    </div>
  )
}
