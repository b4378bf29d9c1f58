import { createContext } from 'react'
import type { DocumentText } from '../api/client.ts'

/**
 * Unsaved text by author and page, kept so that an expired session loses none of it.
 * It is in memory only, and signing out clears it.
 */
export const Drafts = createContext(new Map<string, DocumentText>())
