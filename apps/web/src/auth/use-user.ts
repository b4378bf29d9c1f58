import { useOutletContext } from 'react-router'
import type { User } from '../api/client.ts'

/** The signed-in user, for any page below `SignedInLayout`. */
export function useUser(): User {
  return useOutletContext<User>()
}
