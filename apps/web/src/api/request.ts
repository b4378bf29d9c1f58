import { ApiError, type ErrorBody } from './api-error.ts'
import { NetworkError } from './network-error.ts'

const TIMEOUT_MS = 20_000
/** A long document gets the time that a slow connection needs to send it. */
const CHARACTERS_PER_MS = 10

/**
 * Sends JSON to the API and resolves to its answer. Rejects with a `NetworkError` or an `ApiError`.
 * A request that takes too long is a `NetworkError`.
 *
 * @example
 * await request<ResponseOf<typeof healthCheckFixture>>('GET', '/api/health')
 */
export async function request<Res>(
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE',
  path: string,
  body?: object,
  headers?: Record<string, string>,
): Promise<Res> {
  const json = body && JSON.stringify(body)
  const response = await fetch(path, {
    method,
    headers: { ...(json && { 'content-type': 'application/json' }), ...headers },
    body: json,
    signal: AbortSignal.timeout(TIMEOUT_MS + Math.ceil((json?.length ?? 0) / CHARACTERS_PER_MS)),
  }).catch(failNetwork)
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
