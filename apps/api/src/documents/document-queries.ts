import { sql } from 'kysely'
import type { Db } from '../db/create-db.ts'
import type { Document } from './document-output.ts'

export type DocumentKey = { workspaceId: string; number: number }

type Content = { title: string; body: string }

const columns = ['number', 'title', 'body', 'updatedAt'] as const

/** Stores a document. The database gives it the workspace's next number. */
export function createDocument(tx: Db, workspaceId: string, content: Content): Promise<Document> {
  return tx
    .insertInto('document')
    .values({ workspaceId, ...content })
    .returning(columns)
    .executeTakeFirstOrThrow()
}

export function findDocument(tx: Db, key: DocumentKey): Promise<Document | undefined> {
  return tx
    .selectFrom('document')
    .select(columns)
    .where((row) => row.and(key))
    .executeTakeFirst()
}

export function updateDocument(
  tx: Db,
  key: DocumentKey,
  changes: Partial<Content>,
): Promise<Document | undefined> {
  return tx
    .updateTable('document')
    .set({ ...changes, updatedAt: sql`now()` })
    .where((row) => row.and(key))
    .returning(columns)
    .executeTakeFirst()
}

export function deleteDocument(tx: Db, key: DocumentKey): Promise<{ number: number } | undefined> {
  return tx
    .deleteFrom('document')
    .where((row) => row.and(key))
    .returning('number')
    .executeTakeFirst()
}
