import { TallystickError } from '../../contract/errors.ts'
import type { Problem } from '../../contract/fixture.ts'
import { isArray, own } from '../../contract/json.ts'
import { reportInto } from '../../contract/validate/report.ts'
import { snapshot } from '../../contract/validate/snapshot.ts'
import { assertDepth } from '../assert-depth.ts'
import { ImportCollector } from '../import-collector.ts'
import type { Import } from '../import-result.ts'
import { readInteraction } from './read/read-interaction.ts'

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
      const fixture = readInteraction(copyOf(interaction), type !== undefined, (reason) =>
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
  const problems: Problem[] = []
  const copy = snapshot(interaction, reportInto(problems))
  if (problems[0] !== undefined) throw new TallystickError(problems[0].message)
  return copy
}
