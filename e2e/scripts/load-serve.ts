// Sends `tallystick serve` 50,000 requests over 50 connections, and prints its failures and resident memory.
import { execFileSync, spawn } from 'node:child_process'
import { Agent, request } from 'node:http'
import { signUpFixture } from '@repo/fixtures'
import { ROOT } from '../support/root.ts'

const args = ['packages/tallystick/bin/tallystick.js', 'serve', '--port', '0']
const server = spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] })
process.on('exit', () => server.kill())
const base = await new Promise<string>((resolve) => {
  server.stdout.on('data', (text) => {
    const url = /http:\/\/[\d.:]+/.exec(text)?.[0]
    if (url) resolve(url)
  })
})
const agent = new Agent({ keepAlive: true, maxSockets: 50 })
const [method, path] = signUpFixture.route.split(' ')

function statusOf(body: object): Promise<number | undefined> {
  return new Promise((resolve) => {
    const options = { method, agent, headers: { 'content-type': 'application/json' } }
    request(base + path, options, (reply) => reply.resume().on('end', () => resolve(reply.statusCode)))
      .on('error', () => resolve(undefined))
      .end(JSON.stringify(body))
  })
}

let failures = 0
async function client(): Promise<void> {
  for (let i = 0; i < 100; i++) {
    const [body, status] = i % 10 === 0 ? [{}, 500] : [signUpFixture.req, 200]
    if ((await statusOf(body)) !== status) failures++
  }
}

for (let sent = 5000; sent <= 50_000; sent += 5000) {
  await Promise.all(Array.from({ length: 50 }, client))
  const kilobytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)]))
  console.log(`${sent} requests, ${failures} failures, ${Math.round(kilobytes / 1024)} MB`)
}
process.exit(failures > 0 ? 1 : 0)
