import { TallystickError } from '../../contract/errors.ts'
import { isObject } from '../../contract/json.ts'
import { displayPath } from '../../files/display-path.ts'
import { readDocument } from '../../files/read/read-document.ts'
import { basePaths } from '../../formats/openapi/base-paths.ts'
import { followRef, METHODS } from '../../formats/openapi/follow-ref.ts'
import { type RealRoute, toFixtureSyntax } from './real-route.ts'

/** The operations of an OpenAPI 3 or Swagger 2 file. */
export async function openApiRoutes(file: string): Promise<RealRoute[]> {
  // Only its routes are read, and a repeated one is the same route.
  const document = await readDocument(file, { onRepeat: () => {} })
  if (!isObject(document) || !isObject(document.paths)) {
    throw new TallystickError(`${displayPath(file)} is not an OpenAPI document: it has no "paths".`)
  }
  return Object.entries(document.paths)
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([path, stated]) => {
      const item = followRef(stated, document)
      if (!item || !path.startsWith('/')) {
        throw new TallystickError(
          `${displayPath(file)}: cannot read the path "${path}". It must begin with a slash and be an object, and its $ref must lead to one in the same file. Bundle a split document first.`,
        )
      }
      return Object.entries(item)
        .filter(([method]) => METHODS.has(method.toLowerCase()))
        .map(([method, operation]) => {
          // A fixture may state the server's base path, or leave it to the base URL.
          const bases = [...basePaths([operation, item, document]), '']
          const spellings = bases.map((base) => toFixtureSyntax(`${method.toUpperCase()} ${base}${path}`))
          return { route: spellings[0] ?? path, spellings }
        })
    })
}
