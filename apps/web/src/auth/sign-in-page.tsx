import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'react-router'
import { client } from '../api/client.ts'
import { Field } from '../ui/field.tsx'
import { Form } from '../ui/form.tsx'
import { Page } from '../ui/page.tsx'
import { EmailField } from './email-field.tsx'
import { useSetSession } from './use-set-session.ts'

export function SignInPage(): ReactNode {
  const { state } = useLocation()
  const signIn = useMutation({ mutationFn: client.signIn, onSuccess: useSetSession() })

  return (
    <Page title="Sign in" lead="Pick up where you left off.">
      <Form
        submitLabel="Sign in"
        pendingLabel="Signing in…"
        mutation={signIn}
        toRequest={(field) => ({ email: field('email'), password: field('password') })}
      >
        <EmailField />
        <Field
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          invalidText="Enter your password."
          required
        />
      </Form>
      <p className="muted">
        New here?{' '}
        <Link to="/sign-up" state={state}>
          Create an account
        </Link>
      </p>
    </Page>
  )
}
