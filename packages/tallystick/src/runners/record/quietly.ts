/** No test is to fail for a tap. What is lost shows as a route, or a side, with no traffic. */
export function quietly<Args extends unknown[]>(work: (...args: Args) => void): (...args: Args) => void {
  return (...args) => {
    try {
      work(...args)
    } catch {}
  }
}
