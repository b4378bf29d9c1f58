import { use, useEffect, useEffectEvent, useRef, useState } from 'react'
import { useSearchParams } from 'react-router'
import { randomId } from '../api/random-id.ts'
import { useUser } from '../auth/use-user.ts'
import { type Draft, isUnsaved } from './draft.ts'
import { Drafts, type StoredDraft } from './draft-store.ts'

interface DraftState {
  draft: Draft
  /** Stores the changes at once. It also works after the editor has closed. */
  update: (changes: Partial<Draft>) => void
  /** For code that has waited for the API, during which the user may have typed. */
  readLatest: () => Draft
  discard: () => void
  isOnlyInMemory: boolean
}

/** The draft to go on with: the one that the address names, or else the newest of this document. */
export function useLeftDraft(
  workspaceId: string,
  number?: number,
  isLoaded = false,
): StoredDraft | undefined {
  const store = use(Drafts)
  const { email } = useUser()
  const [params] = useSearchParams()
  const [left] = useState(() => {
    const drafts = store.list(email).filter((draft) => draft.workspaceId === workspaceId)
    const isOfDocument = ({ base }: Draft): boolean => base?.number === number
    // Where no document is loaded, a save as a new one may have changed the draft's number.
    const named = drafts.find(
      (draft) => draft.id === params.get('draft') && (!isLoaded || isOfDocument(draft)),
    )
    return named ?? drafts.find(isOfDocument)
  })
  return left
}

/** An editor's state, which is stored for as long as it is unsaved. At its first change it replaces `left`. */
export function useDraft(initial: Draft, left?: StoredDraft): DraftState {
  const store = use(Drafts)
  const { email } = useUser()
  const [params, setParams] = useSearchParams()
  const [id] = useState(randomId)
  const [draft, setDraft] = useState(initial)
  const latest = useRef(initial)
  const toReplace = useRef(left)
  const storedId = useRef(left?.id)

  function removeLeft(): void {
    const old = toReplace.current
    toReplace.current = undefined
    // The window that wrote it may have written more since.
    const unchanged =
      old && store.list(email).some((other) => other.id === old.id && other.editedAt === old.editedAt)
    if (unchanged) store.remove(email, old.id)
  }

  function update(changes: Partial<Draft>): void {
    const next = { ...latest.current, ...changes }
    if (isUnsaved(next)) {
      if (store.put(email, { ...next, id, editedAt: Date.now() })) removeLeft()
      storedId.current = id
    } else {
      discard()
    }
    latest.current = next
    setDraft(next)
  }

  function discard(): void {
    removeLeft()
    store.remove(email, id)
    storedId.current = undefined
  }

  // Another window can take up this draft and remove it, while its text is still on show here.
  const storeAgain = useEffectEvent(() => {
    if (storedId.current && !store.list(email).some((other) => other.id === storedId.current)) update({})
  })
  useEffect(() => {
    const listener = (): void => storeAgain()
    addEventListener('storage', listener)
    return () => removeEventListener('storage', listener)
  }, [])

  // With the id in the address, a reload brings back this window's draft, and not a newer one of another window.
  useEffect(() => {
    if (storedId.current && params.get('draft') !== storedId.current)
      setParams({ draft: storedId.current }, { replace: true })
  })

  return {
    draft,
    update,
    readLatest: () => latest.current,
    discard,
    isOnlyInMemory: store.isOnlyInMemory(email, id),
  }
}
