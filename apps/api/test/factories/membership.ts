import { createFactory } from 'test-fixture-factory'
import type { Db } from '../../src/db/create-db.ts'
import type { MemberRole } from '../../src/db/schema.ts'
import type { Workspace } from './workspace.ts'

type Membership = { workspaceId: string; userId: string; role: MemberRole }

/** Puts an account in the context's `workspace`, as a plain member unless you say otherwise. */
const membershipFactory = createFactory<Membership>('Membership')
  .withContext<{ systemClient: Db; workspace: Workspace }>()
  .withSchema((f) => ({
    db: f.type<Db>().from('systemClient'),
    workspaceId: f.type<string>().from('workspace', ({ workspace }) => workspace.id),
    userId: f.type<string>(),
    role: f.type<MemberRole>().default('member'),
  }))
  .fixture(async ({ db, ...membership }, use) => {
    await db.insertInto('membership').values(membership).execute()

    await use(membership)

    await db
      .deleteFrom('membership')
      .where((row) => row.and(membership))
      .execute()
  })

export const { useCreateValue: useCreateMembership } = membershipFactory
