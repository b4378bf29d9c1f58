export function canHaveBody(method: string | undefined, status: number): boolean {
  return method !== 'HEAD' && ![204, 205, 304].includes(status)
}
