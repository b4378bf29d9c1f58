import type { ComponentProps, ReactNode } from 'react'
import { Field } from './field.tsx'

/** What a workspace or a document is called: 1 to 200 characters, once trimmed. */
export function TitleField(props: ComponentProps<'input'> & { label: string; name: string }): ReactNode {
  return (
    <Field
      autoComplete="off"
      pattern="\s*\S(.{0,198}\S)?\s*"
      invalidText="Use 1 to 200 characters."
      required
      {...props}
    />
  )
}
