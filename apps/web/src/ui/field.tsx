import type { ComponentProps, ReactNode } from 'react'
import { Labelled, type Labels } from './labelled.tsx'

interface FieldProps extends ComponentProps<'input'>, Labels {
  name: string
  invalidText: string
}

/** A labelled input. */
export function Field({ label, hint, invalidText, ...props }: FieldProps): ReactNode {
  return (
    <Labelled label={label} hint={hint} invalidText={invalidText}>
      {(control) => <input {...control} {...props} />}
    </Labelled>
  )
}
