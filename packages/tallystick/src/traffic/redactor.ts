// To be removed once its importers use contract/credentials/redactor.ts.
import { Redactor as Base } from '../contract/credentials/redactor.ts'

export class Redactor extends Base {
  constructor(shared?: Base) {
    super()
    if (shared) Object.assign(this, { secrets: shared.secrets })
  }

  readonly value: Base['preview'] = this.preview
}
