import { queryOptions } from '@tanstack/react-query'
import { client } from '../api/client.ts'

export const workspacesQuery = queryOptions({ queryKey: ['workspaces'], queryFn: client.listWorkspaces })
