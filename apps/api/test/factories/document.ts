import type { Selectable } from 'kysely'
import { createFactory } from 'test-fixture-factory'
import type { Db } from '../../src/db/create-db.ts'
import type { Schema } from '../../src/db/schema.ts'
import { deleteDocument } from '../../src/documents/document-queries.ts'
import { buildDocument } from '../builders/build-document.ts'
import type { Workspace } from './workspace.ts'

export type Document = Selectable<Schema['document']>

/** A document in the context's `workspace`. It takes the next number, unless you give it one. */
const documentFactory = createFactory<Document>('Document')
  .withContext<{ systemClient: Db; workspace: Workspace }>()
  .withSchema((f) => ({
    db: f.type<Db>().from('systemClient'),
    workspaceId: f.type<string>().from('workspace', ({ workspace }) => workspace.id),
    number: f.type<number>().optional(),
    updatedAt: f.type<Date>().optional(),
    title: f.type<string>().default(() => buildDocument().title),
    body: f.type<string>().default(() => buildDocument().body),
  }))
  .fixture(async ({ db, ...values }, use) => {
    const document = await db.insertInto('document').values(values).returningAll().executeTakeFirstOrThrow()

    await use(document)

    await deleteDocument(db, { workspaceId: document.workspaceId, number: document.number })
  })

export const { useValue: useDocument, useCreateValue: useCreateDocument } = documentFactory
