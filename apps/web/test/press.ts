import { screen } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'

/**
 * Waits for the button or link with this text, and clicks it. `findByRole` is many times slower at that.
 *
 * @example
 * await press(user, 'Save')
 */
export async function press(user: UserEvent, text: string): Promise<void> {
  await user.click(await screen.findByText(text, { selector: 'button, a[href]' }))
}
