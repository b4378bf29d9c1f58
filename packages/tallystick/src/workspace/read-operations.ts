import { TallystickError } from '../contract/errors.ts'
import { isObject } from '../contract/json.ts'
import { parsePattern } from '../contract/routes/pattern.ts'
import type { Route } from '../contract/routes/route.ts'
import { displayPath } from '../files/paths.ts'
import { folderAround, readDocument } from '../files/read-document.ts'
import { basePaths, followRef, operationsOf } from '../formats/openapi/document.ts'
import type { Levels } from '../formats/openapi/import/import-openapi.ts'
import { linkRefs } from '../formats/openapi/link-refs.ts'

export interface DocumentedOperation {
  /** Each way in which a fixture may write its route. The first is the one to show. */
  spellings: [Route, ...Route[]]
  levels: Levels
}

/** The operations of an OpenAPI 3 or Swagger 2 file that the config names. */
export async function readOperations(file: string): Promise<DocumentedOperation[]> {
  // Of a repeated name the last value counts, as it does for the API's own tools.
  const options = { onRepeat: (): void => {} }
  const entry = await readDocument(file, options)
  const document = isObject(entry) ? await linkRefs(entry, folderAround(file, options)) : {}
  const paths = followRef(document.paths)
  if (!paths) {
    throw new TallystickError(`${displayPath(file)} is not an OpenAPI document: it has no "paths".`)
  }
  return Object.entries(paths)
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([path, stated]) => {
      const item = followRef(stated)
      if (!item || !path.startsWith('/')) {
        throw new TallystickError(
          `${displayPath(file)}: cannot read the path "${path}". It must begin with a slash and be an object, and its $ref must lead to one in this file's folder or below.`,
        )
      }
      return operationsOf(item).map(([method, operation]): DocumentedOperation => {
        // A fixture may state the server's base path, or leave it to the base URL.
        const bases = [...basePaths([followRef(operation), item, document]), '']
        const spellings = bases.flatMap((base) => parsePattern(method, base + path)) as [Route, ...Route[]]
        return { spellings, levels: [operation, item, document] }
      })
    })
}
