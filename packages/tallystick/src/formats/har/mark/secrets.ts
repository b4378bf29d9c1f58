// To be removed once its importers use contract/credentials/redactor.ts.
import { Redactor } from '../../../contract/credentials/redactor.ts'

export class Secrets extends Redactor {
  constructor() {
    super({ room: Infinity })
  }
}
