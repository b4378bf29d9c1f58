import { json, type Request, Router } from 'express'
import type { Access } from '../auth/create-access.ts'
import type { Db } from '../db/create-db.ts'
import { creationHeaders } from '../http/creation-headers.ts'
import { HttpError } from '../http/http-error.ts'
import { readInput } from '../http/read-input.ts'
import {
  documentChanges,
  documentNumber,
  documentSearch,
  MAX_DOCUMENT_BYTES,
  newDocument,
} from './document-input.ts'
import {
  createDocument,
  type DocumentKey,
  deleteDocument,
  findDocument,
  updateDocument,
} from './document-queries.ts'
import { searchDocuments } from './search-documents.ts'

const documents = '/api/workspaces/:workspaceId/documents'

/** Goes before the app's own JSON parser, whose limit is too low for a long document. Only a member may send that much. */
export function parseDocumentJson({ asMember }: Access): Router {
  const parse = json({ limit: MAX_DOCUMENT_BYTES })
  return Router().use(documents, async (request, response, next) => {
    if (request.is('json')) await asMember(request, async () => {})
    parse(request, response, next)
  })
}

/**
 * Serves a workspace's documents to its members.
 *
 * @example
 * app.use(documentRoutes(createAccess(db, auth)))
 */
export function documentRoutes({ asMember }: Access): Router {
  function onDocument<T>(
    request: Request,
    work: (tx: Db, key: DocumentKey) => Promise<T | undefined>,
  ): Promise<T> {
    return asMember(request, async (tx, workspaceId) => {
      const { data: number } = documentNumber.safeParse(request.params.number)
      const document = number && (await work(tx, { workspaceId, number }))
      if (!document) throw new HttpError(404, { message: 'There is no such document.' })
      return document
    })
  }

  return Router()
    .post(documents, async (request, response) => {
      const document = await asMember(request, (tx, workspaceId) => {
        const { body, headers } = readInput(request, { body: newDocument, headers: creationHeaders })
        return createDocument(tx, workspaceId, body, headers['idempotency-key'])
      })
      response.status(201).json(document)
    })
    .get(documents, async (request, response) => {
      const page = await asMember(request, (tx, workspaceId) =>
        searchDocuments(tx, workspaceId, readInput(request, { query: documentSearch }).query),
      )
      response.json(page)
    })
    .get(`${documents}/:number`, async (request, response) => {
      const document = await onDocument(request, (tx, key) => {
        readInput(request)
        return findDocument(tx, key)
      })
      response.json(document)
    })
    .patch(`${documents}/:number`, async (request, response) => {
      const document = await onDocument(request, async (tx, key) => {
        const updated = await updateDocument(tx, key, readInput(request, { body: documentChanges }).body)
        if (updated || !(await findDocument(tx, key))) return updated
        throw new HttpError(409, {
          code: 'VERSION_CONFLICT',
          message: 'The document is no longer at that version. Read it again, and merge your changes.',
        })
      })
      response.json(document)
    })
    .delete(`${documents}/:number`, async (request, response) => {
      await onDocument(request, (tx, key) => {
        readInput(request)
        return deleteDocument(tx, key)
      })
      response.status(204).end()
    })
}
