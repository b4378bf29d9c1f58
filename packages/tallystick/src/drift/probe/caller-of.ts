/** The nearest place above a function's call that is in the team's own code. No source map is consulted. */
export function callerOf(called: () => unknown): string {
  const { prepareStackTrace } = Error
  const trace: { stack?: NodeJS.CallSite[] } = {}
  Error.prepareStackTrace = (_, sites) => sites
  try {
    Error.captureStackTrace(trace, called)
    const site = trace.stack?.find((each) => {
      const file = each.getFileName()
      return file && !each.isAsync() && !/^node:|node_modules|[\\/]tallystick-\w+[\\/]probe\.js$/.test(file)
    })
    return site ? `${site.getFileName()}:${site.getLineNumber()}:${site.getColumnNumber()}` : ''
  } finally {
    Error.prepareStackTrace = prepareStackTrace
  }
}
