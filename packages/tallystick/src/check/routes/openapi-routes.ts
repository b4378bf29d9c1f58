import { TallystickError } from '../../contract/errors.ts'
import { isObject } from '../../contract/json.ts'
import { displayPath } from '../../files/display-path.ts'
import { folderAround } from '../../files/folder-around.ts'
import { readDocument } from '../../files/read/read-document.ts'
import { basePaths } from '../../formats/openapi/base-paths.ts'
import { followRef } from '../../formats/openapi/follow-ref.ts'
import { linkRefs } from '../../formats/openapi/link-refs.ts'
import { operationsOf } from '../../formats/openapi/operations-of.ts'
import { type RealRoute, toFixtureSyntax } from './real-route.ts'

/** The operations of an OpenAPI 3 or Swagger 2 file. */
export async function openApiRoutes(file: string): Promise<RealRoute[]> {
  // Only its routes are read, and a repeated one is the same route.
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
      return operationsOf(item).map(([method, operation]) => {
        // A fixture may state the server's base path, or leave it to the base URL.
        const bases = [...basePaths([followRef(operation), item, document]), '']
        const spellings = bases.map((base) => toFixtureSyntax(`${method.toUpperCase()} ${base}${path}`))
        return { route: spellings[0] ?? path, spellings }
      })
    })
}
