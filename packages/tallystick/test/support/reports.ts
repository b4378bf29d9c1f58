import type { Fixture } from '../../src/contract/fixture.ts'
import { fingerprint } from '../../src/evidence/evidence.ts'

export const verified = (fixture: Fixture, more = {}) => ({
  kind: 'verified',
  fixture: fingerprint(fixture),
  ...more,
})
export const served = (fixture: Fixture, more = {}) => ({
  kind: 'served',
  fixture: fingerprint(fixture),
  ...more,
})

export function testResult(status: string, ...evidence: object[]) {
  const failureMessages = status === 'failed' ? ['Error: boom\n    at run (/ci/x.ts:1:2)'] : []
  return { status, fullName: `a ${status} test`, failureMessages, meta: { tallystick: evidence } }
}

export function testFile(folder: string, ...assertionResults: ReturnType<typeof testResult>[]) {
  const status = assertionResults.some((test) => test.status === 'failed') ? 'failed' : 'passed'
  return { name: `/ci/build/${folder}/test/a.test.ts`, status, message: '', assertionResults }
}

export const api = (...evidence: object[]) => testFile('apps/api', testResult('passed', ...evidence))
export const web = (...evidence: object[]) => testFile('apps/web', testResult('passed', ...evidence))

export function report(...testResults: ReturnType<typeof testFile>[]) {
  return { success: testResults.every(({ status }) => status === 'passed'), testResults }
}
