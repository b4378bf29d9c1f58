import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto'

/** One element of DER, of up to 255 bytes. */
function der(tag: number, ...parts: Uint8Array[]) {
  const content = Buffer.concat(parts)
  const length = content.length < 128 ? [content.length] : [0x81, content.length]
  return Buffer.from([tag, ...length, ...content])
}

const sequence = (...parts: Uint8Array[]) => der(0x30, ...parts)
const oid = (...bytes: number[]) => der(0x06, Buffer.from(bytes))
const time = (text: string) => der(0x18, Buffer.from(text))

/** A self-signed certificate for `localhost`. Node can make a key, but no certificate. */
export function makeCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519')
  const [ed25519, commonName] = [sequence(oid(43, 101, 112)), oid(85, 4, 3)]
  const name = sequence(der(0x31, sequence(commonName, der(0x0c, Buffer.from('localhost')))))
  const serial = der(0x02, Buffer.from([1]))
  const validity = sequence(time('20000101000000Z'), time('99991231235959Z'))
  const signed = sequence(
    serial,
    ed25519,
    name,
    validity,
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
  )
  const signature = der(0x03, Buffer.from([0]), sign(null, signed, privateKey))
  return {
    cert: new X509Certificate(sequence(signed, ed25519, signature)).toString(),
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
  }
}
