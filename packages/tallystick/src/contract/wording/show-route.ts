/** A route as it is shown, with its operation where several share it: `POST /graphql Book`. */
export function showRoute({
  route,
  operation,
}: {
  route?: string | undefined
  operation?: string | undefined
}): string {
  return [route, operation].filter(Boolean).join(' ')
}
