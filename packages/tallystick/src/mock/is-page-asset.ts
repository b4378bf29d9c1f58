const ASSET_PATH =
  /\.([cm]?[jt]sx?|vue|svelte|css|scss|map|wasm|woff2?|ttf|otf|png|jpe?g|gif|svg|webp|avif|ico)$|^\/@(vite|fs|id|react-refresh)\b/i

/** Whether a browser asks for a page's own script, style, font or image. Never true under Node or jsdom. */
export function isPageAsset(request: Request, path: string): boolean {
  if (request.destination) return true
  if (request.method !== 'GET' || globalThis.navigator?.serviceWorker === undefined) return false
  // MSW rebuilds the request without its `destination`, and a module script looks like any other `fetch`.
  return request.mode === 'navigate' || request.mode === 'no-cors' || ASSET_PATH.test(path)
}
