import { keepPreviousData, queryOptions } from '@tanstack/react-query'
import { client, type DocumentSearch } from '../api/client.ts'

export const documentQueries = {
  /** Matches every page of every search. */
  lists: { queryKey: ['documents'] },

  list: (workspaceId: string, search: DocumentSearch) =>
    queryOptions({
      queryKey: ['documents', workspaceId, search],
      queryFn: () => client.listDocuments(workspaceId, search),
      placeholderData: keepPreviousData,
    }),

  read: (workspaceId: string, number: number) =>
    queryOptions({
      queryKey: ['document', workspaceId, number],
      queryFn: () => client.getDocument(workspaceId, number),
      // The answer to a save need not be asked for again.
      staleTime: 5000,
    }),

  /** Loaded once for each edit: one that began from a cached copy would undo a colleague's changes. */
  edit: (workspaceId: string, number: number) =>
    queryOptions({
      ...documentQueries.read(workspaceId, number),
      queryKey: ['document', workspaceId, number, 'edit'],
      staleTime: Number.POSITIVE_INFINITY,
      gcTime: 0,
    }),
}
