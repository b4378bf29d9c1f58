import type { DocumentText } from '../api/client.ts'

/** A document as the API stored it at one version. */
export type Revision = DocumentText & { number: number; version: number }

/** The text of one save, and the key that makes the API create only one document for it. */
export interface Attempt {
  text: DocumentText
  key: string
}

/** What is in the editor. */
export interface Draft {
  workspaceId: string
  text: DocumentText
  /** What the text started from. A new document has none. */
  base?: Revision
  /** A save with no answer so far, which the API may or may not have stored. */
  unanswered?: Attempt
}

export const NO_TEXT: DocumentText = { title: '', body: '' }

/** The fields of `text` that differ from `base`. Spaces around a title are not stored, and so do not count. */
export function changesOf(text: DocumentText, base = NO_TEXT): Partial<DocumentText> {
  const title = text.title.trim()
  return {
    ...(title !== base.title.trim() && { title }),
    ...(text.body !== base.body && { body: text.body }),
  }
}

export function isSameText(text: DocumentText, base?: DocumentText): boolean {
  return Object.keys(changesOf(text, base)).length === 0
}

export function isUnsaved({ text, base, unanswered }: Draft): boolean {
  return unanswered !== undefined || !isSameText(text, base)
}

/** The draft's changes on top of a newer revision: a field that the draft left alone takes the newer text. */
export function rebase(draft: Draft, newer: Revision): DocumentText {
  return { title: newer.title, body: newer.body, ...changesOf(draft.text, draft.base) }
}

/** Takes `latest` as the base if it holds the draft's own text, as after a save whose answer was lost. */
export function recogniseOwnSave(draft: Draft, latest: Revision): Draft {
  const { workspaceId, text, unanswered, base } = draft
  const isOwn = isSameText(text, latest) || (unanswered && isSameText(unanswered.text, latest))
  return isOwn && latest.version !== base?.version ? { workspaceId, text, base: latest } : draft
}
