import { screen } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'

/**
 * Enters each value in the field with that label, in place of what was there.
 *
 * @example
 * await fillIn(user, { Email: req.email, Password: req.password })
 */
export async function fillIn(user: UserEvent, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    if (typeof value !== 'string')
      throw new Error(`There is no text for "${label}". Has the fixture changed?`)
    await user.clear(await screen.findByLabelText(label))
    await user.paste(value)
  }
}
