import { sql } from 'kysely'
import type { Db } from '../db/create-db.ts'
import type { DocumentPage } from './document-output.ts'

type Search = { search: string; page: number; pageSize: number }

/**
 * One page of the documents whose title or body holds the text in any letter case, newest first.
 *
 * @example
 * await searchDocuments(tx, workspaceId, { search: '100%', page: 1, pageSize: 10 })
 */
export async function searchDocuments(
  tx: Db,
  workspaceId: string,
  { search, page, pageSize }: Search,
): Promise<DocumentPage> {
  // Unlike LIKE, strpos gives no character a meaning.
  const matches = tx
    .selectFrom('document')
    .where('workspaceId', '=', workspaceId)
    .where(
      sql<boolean>`(strpos(lower(title), lower(${search})) > 0 or strpos(lower(body), lower(${search})) > 0)`,
    )

  const items = await matches
    .select(['number', 'title', 'updatedAt'])
    .orderBy('number', 'desc')
    .limit(pageSize)
    .offset((page - 1) * pageSize)
    .execute()
  const { total } = await matches.select(sql<number>`count(*)::integer`.as('total')).executeTakeFirstOrThrow()
  return { items, total }
}
