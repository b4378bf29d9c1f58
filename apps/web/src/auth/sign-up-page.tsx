import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'react-router'
import { client } from '../api/client.ts'
import { Field } from '../ui/field.tsx'
import { Form } from '../ui/form.tsx'
import { Page } from '../ui/page.tsx'
import { EmailField } from './email-field.tsx'
import { useSetSession } from './use-set-session.ts'

export function SignUpPage(): ReactNode {
  const { state } = useLocation()
  const signUp = useMutation({ mutationFn: client.signUp, onSuccess: useSetSession() })

  return (
    <Page title="Create your account" lead="Start with a clean sheet.">
      <Form
        submitLabel="Create account"
        pendingLabel="Creating account…"
        mutation={signUp}
        toRequest={(field) => ({
          name: field('name').trim(),
          email: field('email'),
          password: field('password'),
        })}
      >
        <Field
          label="Name"
          name="name"
          autoComplete="name"
          pattern=".*\S.*"
          invalidText="Enter your name."
          required
        />
        <EmailField />
        <Field
          label="Password"
          name="password"
          type="password"
          autoComplete="new-password"
          hint="At least 8 characters."
          // Not `maxLength`, which would cut a pasted password short without a word.
          pattern=".{8,128}"
          invalidText="Use 8 to 128 characters."
          required
        />
      </Form>
      <p className="muted">
        Already have an account?{' '}
        <Link to="/sign-in" state={state}>
          Sign in
        </Link>
      </p>
    </Page>
  )
}
