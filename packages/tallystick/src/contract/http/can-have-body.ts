const BODILESS_STATUSES: readonly unknown[] = [204, 205, 304]

export function requestCanHaveBody(method: string | undefined): boolean {
  return method !== 'GET' && method !== 'HEAD'
}

export function replyCanHaveBody(method: string | undefined, status: unknown): boolean {
  return method !== 'HEAD' && !BODILESS_STATUSES.includes(status)
}
