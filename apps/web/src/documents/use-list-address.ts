import { useSearchParams } from 'react-router'
import type { DocumentSearch } from '../api/client.ts'
import { parseOrdinal } from './parse-ordinal.ts'

interface ListAddress {
  query: DocumentSearch
  /** The same, as the end of an address: `?search=loom&page=2`, or nothing. */
  queryString: string
  /** The address of a page of this search, or of another. */
  addressOf: (page: number, search?: string) => { search: string }
}

/** The search and the page, which live in the address so that a reload, a link and Back all keep them. */
export function useListAddress(): ListAddress {
  const [params] = useSearchParams()
  const query = {
    search: params.get('search') ?? '',
    page: parseOrdinal(params.get('page')) ?? 1,
    pageSize: 10,
  }

  function addressOf(page: number, search = query.search): { search: string } {
    const next = new URLSearchParams()
    if (search) next.set('search', search)
    if (page > 1) next.set('page', String(page))
    return { search: next.size > 0 ? `?${next}` : '' }
  }

  return { query, queryString: addressOf(query.page).search, addressOf }
}
