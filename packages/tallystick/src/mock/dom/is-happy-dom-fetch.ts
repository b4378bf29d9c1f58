/** Whether `fetch` and its classes are happy-dom's, which gives each window a subclass. A project may have put Node's back. */
export function isHappyDomFetch(): boolean {
  return 'happyDOM' in globalThis && 'headers' in Object.getPrototypeOf(Request.prototype)
}
