// Writes a HAR file of a given size, to measure `tallystick import`:
//   node e2e/scripts/generate-har.ts <file> <megabytes> <repeats|distinct>
import { closeSync, openSync, writeSync } from 'node:fs'

const [file, megabytes, kind] = process.argv.slice(2)
if (!file || !(Number(megabytes) > 0) || (kind !== 'repeats' && kind !== 'distinct')) {
  console.error('Usage: generate-har.ts <file> <megabytes> <repeats|distinct>')
  process.exit(2)
}

const listed = (headers: object) => Object.entries(headers).map(([name, value]) => ({ name, value }))
/** In letters, since digits would be taken for an id. */
const spelt = (n: number) => String(n).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)))

function entry(n: number): object {
  const items = Array.from({ length: 30 }, (_, i) => ({
    id: n * 30 + i,
    title: `Note ${i} of a long list`,
    done: i % 2 === 0,
    createdAt: new Date(1.7e12 + n * 1000).toISOString(),
  }))
  return {
    request: {
      method: 'GET',
      url: `https://api.example.com/area-${spelt(kind === 'repeats' ? n % 20 : n)}/${1000 + n}/notes`,
      headers: listed({ accept: '*/*', 'user-agent': 'Mozilla/5.0', authorization: `Bearer token-${n}` }),
    },
    response: {
      status: 200,
      headers: listed({ 'content-type': 'application/json', server: 'nginx' }),
      content: { mimeType: 'application/json', text: JSON.stringify({ items }) },
    },
  }
}

const descriptor = openSync(file, 'w')
let size = writeSync(descriptor, '{"log":{"version":"1.2","entries":[\n')
let count = 0
while (size < Number(megabytes) * 2 ** 20) {
  size += writeSync(descriptor, `${count === 0 ? '' : ',\n'}${JSON.stringify(entry(count++))}`)
}
writeSync(descriptor, '\n]}}\n')
closeSync(descriptor)
console.log(`${file}: ${count} entries`)
