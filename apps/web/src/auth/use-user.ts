import { createContext, use } from 'react'
import type { User } from '../api/client.ts'

export const UserContext = createContext<User | null>(null)

/** The signed-in user, for any page below `SignedInLayout`. */
export function useUser(): User {
  const user = use(UserContext)
  if (!user) throw new Error('useUser works only below SignedInLayout')
  return user
}
