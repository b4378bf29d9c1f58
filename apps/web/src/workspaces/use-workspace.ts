import { useOutletContext } from 'react-router'
import type { Workspace } from '../api/client.ts'

/** The workspace in the address, for any page below `WorkspaceLayout`. */
export function useWorkspace(): Workspace {
  return useOutletContext<Workspace>()
}
