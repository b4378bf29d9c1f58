import type { ReactNode } from 'react'
import { Field } from '../ui/field.tsx'

export function EmailField({ autoComplete = 'email' }: { autoComplete?: 'email' | 'off' }): ReactNode {
  return (
    <Field
      label="Email"
      name="email"
      type="email"
      autoComplete={autoComplete}
      // Browsers accept a domain with no dot, which the API refuses.
      pattern=".+@.+\.[A-Za-z]{2,}"
      invalidText="Enter an email address, like name@company.com."
      required
    />
  )
}
