import { runInThisContext } from 'node:vm'

/**
 * Notes the cookies of jsdom or happy-dom, for every origin and also those that a page cannot read. Returns the way to
 * put them back, so that a test keeps what its set-up gave it and passes nothing on.
 */
export function savePageState(): () => void {
  if ('happyDOM' in globalThis) return saveHappyDom()
  const jar =
    Reflect.get(globalThis, 'jsdom')?.cookieJar ??
    readPrivate<{ _cookieJar: unknown }>(globalThis.document, 'impl')?._cookieJar
  return jar === undefined ? () => {} : saveJar(jar.store)
}

/** tough-cookie's store in memory, which calls back at once. */
interface CookieStore {
  getAllCookies(done: (error: unknown, cookies: object[]) => void): void
  removeAllCookies(done: () => void): void
  putCookie(cookie: object, done: () => void): void
}

function saveJar(store: CookieStore): () => void {
  const saved: object[] = []
  store.getAllCookies((_, cookies) => saved.push(...cookies))
  return () => {
    store.removeAllCookies(() => {})
    for (const cookie of saved) store.putCookie(cookie, () => {})
  }
}

interface BrowserContext {
  cookieContainer: { getCookies(url: null, clientSide: false): object[]; addCookies(cookies: object[]): void }
  responseCache: { clear(): void }
  preflightResponseCache: { clear(): void }
}

function saveHappyDom(): () => void {
  const context = findBrowserContext()
  if (context === undefined) return () => {}
  const { cookieContainer: jar, responseCache, preflightResponseCache } = context
  function clearCaches(): void {
    responseCache.clear()
    preflightResponseCache.clear()
  }
  // A response that was cached before the test would answer in place of the mock.
  clearCaches()
  const saved = jar.getCookies(null, false)
  return () => {
    clearCaches()
    // Only a recent happy-dom has `clearCookies`.
    const expired = jar.getCookies(null, false).map((cookie) => ({ ...cookie, expires: new Date(-1) }))
    jar.addCookies([...expired, ...saved])
  }
}

/** A window keeps its frame private, but `document.cookie` looks it up in a `Map`, where it can be intercepted. */
function findBrowserContext(): BrowserContext | undefined {
  // happy-dom runs outside the test's `vm` context, if there is one.
  const maps: Map<unknown, { page?: { context?: BrowserContext } }> = runInThisContext('Map.prototype')
  const { get } = maps
  let context: BrowserContext | undefined
  maps.get = function (key) {
    const value = get.call(this, key)
    context ??= value?.page?.context
    return value
  }
  try {
    Reflect.get(document, 'cookie')
  } finally {
    maps.get = get
  }
  return context
}

/** What a library keeps under a symbol that it does not export, as jsdom before 30.1 does under `impl`. */
export function readPrivate<T>(owner: object | undefined, description: string): T | undefined {
  const key = Object.getOwnPropertySymbols(owner ?? {}).find((each) => each.description === description)
  return key && Reflect.get(owner as object, key)
}
