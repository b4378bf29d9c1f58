import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { folderAround } from '../../../src/files/read-document.ts'
import { importOpenApi } from '../../../src/formats/openapi/import/import-openapi.ts'
import { makeFolder } from '../../support/make-folder.ts'
import { json, object, text } from './documents.ts'

const files = {
  'outside.json': { get: {} },
  'api-other/path.json': { get: {} },
  'api/paths/index.yaml': '/books:\n  get:\n    $ref: ./list%20books.json',
  'api/paths/list books.json': {
    operationId: 'listBooks',
    responses: { 200: json({ $ref: '../models.yaml#/Book' }) },
  },
  'api/models.yaml': `
Book:
  required: [state, author]
  properties: { state: { enum: { $ref: states.json } }, author: { $ref: people/author.json } }`,
  'api/states.json': ['new', 'sold'],
  'api/people/author.json': object({ name: text, best: { $ref: '../models.yaml#/Book' } }, ['name']),
  'api/loop.json': { $ref: 'here/loop.json' },
  'api/broken.json': '{ "get": ',
  'api/openapi.json': '',
}
const root = makeFolder(files, afterAll)
symlinkSync(join(root, 'outside.json'), join(root, 'api/link.json'))
symlinkSync(root, join(root, 'api/up'))
symlinkSync(join(root, 'api'), join(root, 'api/here'))

const importPaths = (paths: object) =>
  importOpenApi({ openapi: '3.1.0', paths }, folderAround(join(root, 'api/openapi.json')))

test('each $ref is relative to its own file, and a cycle ends', async () => {
  const { fixtures, titles } = await importPaths({ $ref: 'paths/index.yaml' })
  expect(fixtures).toMatchObject([{ route: 'GET /books', res: { state: 'new', author: { name: 'string' } } }])
  expect([...titles.values()]).toEqual(['listBooks'])
})

test.for([
  ['../outside.json', "outside the document's folder"],
  ['../api-other/path.json', "outside the document's folder"],
  ['%2e%2e/outside.json', "outside the document's folder"],
  ['..%2Foutside.json', "outside the document's folder"],
  ['..\\outside.json', "outside the document's folder"],
  ['link.json', "outside the document's folder"],
  ['up/outside.json', "outside the document's folder"],
  [join(root, 'outside.json'), "outside the document's folder"],
  [pathToFileURL(join(root, 'api/states.json')).href, 'a URL is never read'],
  ['https://api.invalid/path.json', 'a URL is never read'],
  ['missing.json', 'there is no file'],
  ['people', 'there is no file'],
  ['broken.json', 'broken.json'],
  ['loop.json', 'leads to nothing'],
])('the $ref of case %# skips its path', async ([$ref, reason = '']) => {
  const { fixtures, skipped } = await importPaths({ '/a': { $ref } })
  expect([fixtures, skipped]).toEqual([[], [{ item: '/a', reason: expect.stringContaining(reason) }]])
})
