import {
  addMemberFixture,
  createDocumentFixture,
  createWorkspaceFixture,
  signUpFixture,
} from '@repo/fixtures'
import { existing, resources } from 'api/resources'
import type { Page } from 'playwright-core'
import { createFixtures } from 'tallystick/resources'
import { expect } from 'vitest'
import { runVite } from '../support/run-vite.ts'
import { makeFolder } from '../support/workspace.ts'
import { audit } from './audit.ts'
import { test as base } from './test.ts'

const test = base.extend('origin', async ({ onTestFinished }) => {
  const webRoot = makeFolder()
  const build = await runVite('build', '--outDir', webRoot).ended
  expect(build.code, build.output).toBe(0)

  const api = createFixtures({ ...resources, env: existing({ webRoot }) }, ['server'])
  await api.setup()
  onTestFinished(() => api.teardown())
  return api.get().server.origin
})

test('a new user adds and removes a member, works on a document, and signs out', async ({ page, origin }) => {
  const account = signUpFixture.req
  const colleague = addMemberFixture.given.colleague.req
  const workspace = createWorkspaceFixture.req
  const { title, body } = createDocumentFixture.req
  const unbroken = 'Revised'.repeat(20)
  const field = (label: string) => page.getByLabel(label, { exact: true })
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  const follow = (name: string) => page.getByRole('link', { name }).click()
  const heading = (name: string) => page.getByRole('heading', { name }).waitFor()

  await page.request.post(`${origin}/api/auth/sign-up/email`, { headers: { origin }, data: colleague })
  await page.context().clearCookies()

  await page.goto(`${origin}/sign-up`)
  await field('Name').fill(account.name)
  await field('Email').fill(account.email)
  await field('Password').fill(account.password)
  await audit(page, 'sign-up')
  await press('Create account')

  await page.getByText('No workspaces yet').waitFor()
  await audit(page, 'home')
  await field('Workspace name').fill(workspace.name)
  await press('Create workspace')

  await page.getByText('No documents yet').waitFor()
  await audit(page, 'empty-workspace')

  await follow('Members')
  await follow('Add member')
  await heading('Add a member')
  await audit(page, 'add-member')
  await field('Email').fill(colleague.email)
  await press('Add member')
  await page.getByText(colleague.name).waitFor()
  await follow('Back to members')
  await press(`Remove ${colleague.name}`)
  await audit(page, 'members')
  await press('Remove member')
  await page.getByText(colleague.email).waitFor({ state: 'detached' })
  await follow(workspace.name)

  await follow('New document')
  await field('Title').fill(title)
  await field('Body').fill(body)
  await audit(page, 'new-document')
  await press('Save')
  await heading(title)
  await audit(page, 'document')

  await follow('Edit')
  await field('Title').fill(unbroken)
  await press('Save')
  await heading(unbroken)
  await page.reload()
  await heading(unbroken)
  expect(await page.getByRole('article').textContent()).toBe(body)

  await follow(workspace.name)
  await page.getByText('1 document').waitFor()
  await audit(page, 'documents')
  await follow(unbroken)
  await press('Delete')
  await audit(page, 'confirm-delete')
  await press('Delete document')
  await page.getByText('No documents yet').waitFor()

  await press('Sign out')
  await heading('Sign in')
  await page.goto(origin)
  await heading('Sign in')
  await audit(page, 'sign-in')
})

test('two windows edit one document, and neither text is lost', async ({ page: first, origin, errors }) => {
  const post = async (path: string, data: object) =>
    (
      await first.request.post(`${origin}/api${path}`, { data, headers: { origin }, failOnStatusCode: true })
    ).json()
  await post('/auth/sign-up/email', signUpFixture.req)
  const workspace = `/workspaces/${(await post('/workspaces', createWorkspaceFixture.req)).id}`
  const { number } = await post(`${workspace}/documents`, createDocumentFixture.req)
  const editor = `${origin}${workspace}/documents/${number}/edit`
  const second = await first.context().newPage()
  const body = (page: Page) => page.getByLabel('Body', { exact: true })
  const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

  await first.goto(editor)
  await body(first).fill('From the first window.')
  await second.goto(editor)
  await body(second).fill('From the second window.')
  await first.reload()
  expect(await body(first).inputValue()).toBe('From the first window.')
  await button(first, 'Save').dblclick()
  await first.getByRole('article').waitFor()

  await button(second, 'Save').click()
  await second.getByText('Your text is not saved yet.').waitFor()
  expect(await second.getByLabel('Newer body').inputValue()).toBe('From the first window.')
  expect(await body(second).inputValue()).toBe('From the second window.')
  expect(errors.splice(0)).toEqual([expect.stringContaining('409')])
  await audit(second, 'conflict')

  await first.goto(origin + workspace)
  await first.getByRole('heading', { name: 'Your unsaved drafts' }).waitFor()
  await audit(first, 'drafts')

  await body(second).press('Home')
  await body(second).pressSequentially('Both. ')
  await button(second, 'Keep my changes').click()
  await button(second, 'Save').click()
  await second.getByRole('article').waitFor()
  await second.reload()
  expect(await second.getByRole('article').textContent()).toBe('Both. From the second window.')
  expect(await second.evaluate(() => localStorage.length)).toBe(0)
})
