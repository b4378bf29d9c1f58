import { type ReactNode, useId } from 'react'
import type { DocumentText } from '../api/client.ts'
import { Button } from '../ui/button.tsx'
import { Labelled } from '../ui/labelled.tsx'

interface NewerVersionProps {
  text: DocumentText
  disabled: boolean
  onKeepMine: () => void
  onTakeTheirs: () => void
}

/** What was saved while the user was editing, to copy from, and the choice between the two texts. */
export function NewerVersion({ text, disabled, onKeepMine, onTakeTheirs }: NewerVersionProps): ReactNode {
  const id = useId()

  return (
    <section className="card newer-version" aria-labelledby={id}>
      <h2 id={id}>A newer version was saved</h2>
      <p>Copy what you need into your own text. Keeping your changes replaces this version when you save.</p>
      <Labelled label="Newer title">
        {(control) => <input readOnly value={text.title} {...control} />}
      </Labelled>
      <Labelled label="Newer body">
        {(control) => <textarea readOnly dir="auto" rows={8} value={text.body} {...control} />}
      </Labelled>
      <div className="actions">
        <Button variant="secondary" disabled={disabled} onClick={onKeepMine}>
          Keep my changes
        </Button>
        <Button variant="secondary" disabled={disabled} onClick={onTakeTheirs}>
          Use this version
        </Button>
      </div>
    </section>
  )
}
