/** No whole answer arrived, so the request may or may not have reached the server. */
export class NetworkError extends Error {
  override readonly name = 'NetworkError'

  constructor(cause: unknown) {
    super('The API could not be reached', { cause })
  }
}
