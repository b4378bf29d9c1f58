import { defineFixture } from 'tallystick/resources'
import type { Db } from '../../src/db/create-db.ts'
import { buildDocument } from '../builders/build-document.ts'

/** The workspace has `count` more documents. */
export const documents = defineFixture(
  ['db', 'workspaceId'],
  async ({ db, workspaceId }: { db: Db; workspaceId: string }, { count }: { count: number }) => {
    const rows = Array.from({ length: count }, () => ({ workspaceId, ...buildDocument() }))
    return { value: await db.insertInto('document').values(rows).returningAll().execute() }
  },
)
