/** A page's or a document's number, from an address that anyone can edit. */
export function parseOrdinal(text: string | null | undefined): number | undefined {
  return /^[1-9]\d{0,8}$/.test(text ?? '') ? Number(text) : undefined
}
