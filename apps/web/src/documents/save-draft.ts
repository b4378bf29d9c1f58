import { ApiError } from '../api/api-error.ts'
import { client, type SavedDocument } from '../api/client.ts'
import { hasCode } from '../api/has-code.ts'
import { randomId } from '../api/random-id.ts'
import { type Attempt, changesOf, type Draft, isSameText, type Revision } from './draft.ts'

interface SaveListeners {
  update: (changes: Partial<Draft>) => void
  /** Gets the document whenever the API sends it. */
  onRead: (document: SavedDocument & Revision) => void
}

/**
 * Saves a draft's text, and resolves to what the API then holds. A save that got no answer is first repeated as
 * it was. That is safe, and tells which version the newer text builds on.
 */
export async function saveDraft(draft: Draft, { update, onRead }: SaveListeners): Promise<Revision> {
  const { workspaceId, text, unanswered } = draft

  async function send(attempt: Attempt, base?: Revision): Promise<Revision> {
    update({ unanswered: attempt })
    try {
      const saved = await (base ? change(attempt, base) : create(attempt))
      update({ base: saved, unanswered: undefined })
      return saved
    } catch (error) {
      if (isRefusal(error as Error)) update({ unanswered: undefined })
      throw error
    }
  }

  async function create({ text, key }: Attempt): Promise<Revision> {
    const { number } = await client.createDocument(workspaceId, text, key)
    // Not the answer's version: to a repeat, the API answers with what others have made of the document since.
    return { ...text, number, version: 1 }
  }

  async function change({ text }: Attempt, base: Revision): Promise<Revision> {
    const { number, version } = base
    try {
      const saved = await client.updateDocument(workspaceId, number, { ...changesOf(text, base), version })
      onRead({ ...saved, number })
      return { ...text, number, version: saved.version }
    } catch (error) {
      if (!hasCode(error as Error, 'VERSION_CONFLICT')) throw error
      const newer = { ...(await client.getDocument(workspaceId, number)), number }
      onRead(newer)
      if (isSameText(text, newer)) return newer
      throw error
    }
  }

  const base = unanswered ? await send(unanswered, draft.base) : draft.base
  if (base && isSameText(text, base)) return base
  return send({ text: { title: text.title.trim(), body: text.body }, key: randomId() }, base)
}

// A 401 or a 429 says nothing about the text, nor about what became of an earlier try.
function isRefusal(error: Error): boolean {
  return error instanceof ApiError && [400, 403, 404, 409, 413].includes(error.status)
}
