import { useOutletContext } from 'react-router'
import type { Workspace } from '../api/client.ts'

export interface OpenWorkspace extends Workspace {
  /** The list of its documents, with the search and the page that the user last had. */
  listAddress: string
}

/** The workspace in the address, for any page below `WorkspaceLayout`. */
export function useWorkspace(): OpenWorkspace {
  return useOutletContext<OpenWorkspace>()
}
