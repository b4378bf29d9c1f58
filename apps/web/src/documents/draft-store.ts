import { createContext } from 'react'
import type { Draft } from './draft.ts'

/** Each editor writes under an `id` of its own, so two windows never write over each other. */
export type StoredDraft = Draft & { id: string; editedAt: number }

const keyOf = (email: string, id = ''): string => `draft ${email} ${id}`

/** Unsaved text by author, in `localStorage`. What that refuses stays in memory, until the page is closed. */
export class DraftStore {
  readonly #refused = new Map<string, StoredDraft>()

  /** Newest first. */
  list(email: string): StoredDraft[] {
    return [...new Map([...readStorage(), ...this.#refused])]
      .filter(([key]) => key.startsWith(keyOf(email)))
      .map(([, draft]) => draft)
      .sort((a, b) => b.editedAt - a.editedAt)
  }

  /** Returns false if the storage is full or blocked. */
  put(email: string, draft: StoredDraft): boolean {
    const key = keyOf(email, draft.id)
    try {
      localStorage.setItem(key, JSON.stringify(draft))
      this.#refused.delete(key)
      return true
    } catch {
      this.#refused.set(key, draft)
      return false
    }
  }

  remove(email: string, id: string): void {
    this.#refused.delete(keyOf(email, id))
    try {
      localStorage.removeItem(keyOf(email, id))
    } catch {
      // A blocked storage holds nothing to remove.
    }
  }

  /** Whether the draft would be lost with the page. */
  isOnlyInMemory(email: string, id: string): boolean {
    return this.#refused.has(keyOf(email, id))
  }

  /** A `beforeunload` listener, which makes the browser ask before text is lost. */
  readonly warnOfLoss = (event: Event): void => {
    if (this.#refused.size > 0) event.preventDefault()
  }
}

export const Drafts = createContext(new DraftStore())

function readStorage(): [string, StoredDraft][] {
  try {
    return Object.entries(localStorage).flatMap(([key, json]) => {
      const draft = parseDraft(json)
      return draft ? [[key, draft]] : []
    })
  } catch {
    return []
  }
}

// One damaged entry must not hide the others.
function parseDraft(json: string): StoredDraft | undefined {
  try {
    const draft: StoredDraft = JSON.parse(json)
    const fields = [draft.id, draft.workspaceId, draft.text.title, draft.text.body]
    return fields.every((field) => typeof field === 'string') ? draft : undefined
  } catch {
    return undefined
  }
}
