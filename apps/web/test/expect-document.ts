import { screen } from '@testing-library/react'
import { expect } from 'vitest'
import type { DocumentText, SavedDocument } from '../src/api/client.ts'

/**
 * Waits for a document's page, and holds it to every field of a fixture's response.
 *
 * @example
 * await expectDocument(getDocumentFixture)
 */
export async function expectDocument(fixture: {
  res: DocumentText
  generated: Pick<SavedDocument, 'updatedAt'>
}): Promise<void> {
  const time = await screen.findByText(/\d/, { selector: 'time' })

  expect(screen.getByText(fixture.res.title, { selector: 'h1' })).toBeVisible()
  expect(screen.getByText(fixture.res.body)).toBeVisible()
  // Not `toHaveAttribute`, which takes `undefined` to mean any value.
  expect(time.getAttribute('datetime')).toBe(fixture.generated.updatedAt)
}
