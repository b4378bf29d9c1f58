const ASSET_PATH =
  /\.([cm]?[jt]sx?|vue|svelte|css|scss|map|wasm|woff2?|ttf|otf|png|jpe?g|gif|svg|webp|avif|ico)$|^\/@(vite|fs|id|react-refresh)\b/i
/** How Vite marks the import of a file that is not a script, such as JSON. */
const VITE_IMPORT = /[?&]import(&|$)/

/** Whether a browser asks for a page's own script, style, font or image. Never true under Node or jsdom. */
export function isPageAsset(request: Request): boolean {
  if (request.destination) return true
  if (request.method !== 'GET' || globalThis.navigator?.serviceWorker === undefined) return false
  // MSW rebuilds the request without its `destination`, and a module script looks like any other `fetch`.
  if (request.mode === 'navigate' || request.mode === 'no-cors') return true
  const { pathname, search } = new URL(request.url)
  return ASSET_PATH.test(pathname) || VITE_IMPORT.test(search)
}
