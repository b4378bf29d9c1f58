import { queryOptions } from '@tanstack/react-query'
import { client } from '../api/client.ts'

export const membersQuery = (workspaceId: string) =>
  queryOptions({ queryKey: ['members', workspaceId], queryFn: () => client.listMembers(workspaceId) })
