import { QueryClientProvider } from '@tanstack/react-query'
import { type ReactNode, useEffect, useState } from 'react'
import { BrowserRouter, Route, Routes } from 'react-router'
import { createQueryClient } from './api/create-query-client.ts'
import { GuestLayout } from './auth/guest-layout.tsx'
import { SignInPage } from './auth/sign-in-page.tsx'
import { SignUpPage } from './auth/sign-up-page.tsx'
import { SignedInLayout } from './auth/signed-in-layout.tsx'
import { DocumentPage } from './documents/document-page.tsx'
import { DocumentsPage } from './documents/documents-page.tsx'
import { DraftStore, Drafts } from './documents/draft-store.ts'
import { EditDocumentPage } from './documents/edit-document-page.tsx'
import { NewDocumentPage } from './documents/new-document-page.tsx'
import { HomePage } from './home/home-page.tsx'
import { NotFoundPage } from './shell/not-found-page.tsx'
import { Shell } from './shell/shell.tsx'
import { AddMemberPage } from './workspaces/add-member-page.tsx'
import { MembersPage } from './workspaces/members-page.tsx'
import { WorkspaceLayout } from './workspaces/workspace-layout.tsx'

export function App(): ReactNode {
  const [queryClient] = useState(() => createQueryClient())
  const [drafts] = useState(() => new DraftStore())

  useEffect(() => {
    addEventListener('beforeunload', drafts.warnOfLoss)
    return () => removeEventListener('beforeunload', drafts.warnOfLoss)
  }, [drafts])

  return (
    <QueryClientProvider client={queryClient}>
      <Drafts value={drafts}>
        {/* As a transition, a move could land after the change of session or data that it goes with. */}
        <BrowserRouter useTransitions={false}>
          <Shell>
            <Routes>
              <Route element={<GuestLayout />}>
                <Route path="sign-in" element={<SignInPage />} />
                <Route path="sign-up" element={<SignUpPage />} />
              </Route>
              <Route element={<SignedInLayout />}>
                <Route index element={<HomePage />} />
                <Route path="workspaces/:workspaceId" element={<WorkspaceLayout />}>
                  <Route index element={<DocumentsPage />} />
                  <Route path="members" element={<MembersPage />} />
                  <Route path="members/new" element={<AddMemberPage />} />
                  <Route path="documents/new" element={<NewDocumentPage />} />
                  <Route path="documents/:number" element={<DocumentPage />} />
                  <Route path="documents/:number/edit" element={<EditDocumentPage />} />
                </Route>
              </Route>
              <Route path="*" element={<NotFoundPage />} />
            </Routes>
          </Shell>
        </BrowserRouter>
      </Drafts>
    </QueryClientProvider>
  )
}
