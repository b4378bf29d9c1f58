import { sql } from 'kysely'
import type { Db } from '../db/create-db.ts'
import type { Document } from './document-output.ts'

export type DocumentKey = { workspaceId: string; number: number }

type Content = { title: string; body: string }

const columns = ['number', 'title', 'body', 'version', 'updatedAt'] as const

/**
 * Stores a document. The database gives it the workspace's next number.
 * If one was already created with this `creationKey`, that one is returned as it is now.
 */
export async function createDocument(
  tx: Db,
  workspaceId: string,
  content: Content,
  creationKey?: string,
): Promise<Document> {
  const earlier = creationKey && (await findCreated(tx, workspaceId, creationKey))
  if (earlier) return earlier

  return tx
    .insertInto('document')
    .values({ workspaceId, creationKey, ...content })
    .returning(columns)
    .executeTakeFirstOrThrow()
}

// The lock makes a concurrent repeat wait for the first request. `on conflict` would use up a number.
async function findCreated(tx: Db, workspaceId: string, creationKey: string): Promise<Document | undefined> {
  await sql`select pg_advisory_xact_lock(hashtext(${workspaceId}), hashtext(${creationKey}))`.execute(tx)
  return tx
    .selectFrom('document')
    .select(columns)
    .where((row) => row.and({ workspaceId, creationKey }))
    .executeTakeFirst()
}

export function findDocument(tx: Db, key: DocumentKey): Promise<Document | undefined> {
  return tx
    .selectFrom('document')
    .select(columns)
    .where((row) => row.and(key))
    .executeTakeFirst()
}

/** Changes nothing if a `version` is named and the document has another. The database raises the version. */
export function updateDocument(
  tx: Db,
  key: DocumentKey,
  { version, ...changes }: Partial<Content & { version: number }>,
): Promise<Document | undefined> {
  return tx
    .updateTable('document')
    .set({ ...changes, updatedAt: sql`now()` })
    .where((row) => row.and(version ? { ...key, version } : key))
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
