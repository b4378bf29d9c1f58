import { ApiError, type ErrorBody } from './api-error.ts'
import { NetworkError } from './network-error.ts'

/**
 * Sends JSON to the API and resolves to its answer. Rejects with a `NetworkError` or an `ApiError`.
 *
 * @example
 * await request<ResponseOf<typeof healthCheckFixture>>('GET', '/api/health')
 */
export async function request<Res>(
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE',
  path: string,
  body?: object,
): Promise<Res> {
  const json = body && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
  const response = await fetch(path, { method, ...json }).catch(failNetwork)
  const text = await response.text().catch(failNetwork)
  const answer = parse(text, response.status)

  if (!response.ok) throw new ApiError(response.status, answer as ErrorBody | undefined)
  return answer as Res
}

function failNetwork(cause: unknown): never {
  throw new NetworkError(cause)
}

function parse(text: string, status: number): unknown {
  try {
    return text === '' ? undefined : JSON.parse(text)
  } catch {
    throw new ApiError(status)
  }
}
