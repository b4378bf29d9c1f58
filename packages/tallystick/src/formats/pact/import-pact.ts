import { TallystickError } from '../../contract/errors.ts'
import { isArray, own } from '../../contract/json.ts'
import { assertDepth } from '../assert-depth.ts'
import { ImportCollector } from '../import-collector.ts'
import type { Import } from '../import-result.ts'
import { readInteraction } from './read/read-interaction.ts'
import { DOCUMENT } from './read/vocabulary.ts'
import { warnOfUnknown } from './read/warn-of-unknown.ts'

const NOT_HTTP = 'it is a message, and fixtures describe only HTTP'

/**
 * A fixture for each HTTP interaction of a Pact document, versions 1 to 4.
 *
 * @example
 * const { fixtures, skipped, warnings } = await importPact(JSON.parse(text))
 */
export async function importPact(doc: unknown): Promise<Import> {
  const [interactions, messages] = [own(doc, 'interactions'), own(doc, 'messages')]
  if (!isArray(interactions) && !isArray(messages)) {
    throw new TallystickError('This is not a Pact document: it has no list of `interactions` or `messages`.')
  }
  assertDepth(doc)

  const collector = new ImportCollector()
  warnOfUnknown(doc, DOCUMENT, '', (reason) => collector.warn('the document', reason))
  const isV4 = /^4/.test(String(own(own(own(doc, 'metadata'), 'pactSpecification'), 'version')))
  for (const [i, interaction] of (isArray(interactions) ? interactions : []).entries()) {
    const title = descriptionOf(interaction)
    const item = title ?? `interaction ${i + 1}`
    const type = own(interaction, 'type')
    if (typeof type === 'string' && /Messages$/i.test(type)) {
      collector.skip(item, NOT_HTTP)
      continue
    }
    const warnings = new Set<string>()
    try {
      const fixture = readInteraction(copyOf(interaction), isV4 || type !== undefined, (reason) =>
        warnings.add(reason),
      )
      if (collector.add(item, fixture, { title })) for (const reason of warnings) collector.warn(item, reason)
    } catch (error) {
      if (!(error instanceof TallystickError)) throw error
      collector.skip(item, error.message)
    }
  }
  for (const [i, message] of (isArray(messages) ? messages : []).entries()) {
    collector.skip(descriptionOf(message) ?? `message ${i + 1}`, NOT_HTTP)
  }
  return collector.finish()
}

function descriptionOf(interaction: unknown): string | undefined {
  const description = own(interaction, 'description')
  return typeof description === 'string' && description.trim() !== '' ? description : undefined
}

/** YAML can hold what JSON cannot, such as an object that contains itself. */
function copyOf(interaction: unknown): unknown {
  const finite = (_key: string, value: unknown): unknown => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError(`it holds ${value}`)
    return value
  }
  try {
    return JSON.parse(JSON.stringify(interaction ?? null, finite))
  } catch (error) {
    throw new TallystickError(`it is not JSON data (${(error as Error).message.split('\n')[0]})`)
  }
}
