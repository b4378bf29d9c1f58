import type { ReactNode } from 'react'
import { Labelled } from '../ui/labelled.tsx'

const tooLong = 'Use at most 50,000 characters.'

// Not `maxLength`, which would cut pasted text short without a word.
function checkLength(textarea: HTMLTextAreaElement | null): void {
  textarea?.setCustomValidity(textarea.value.length > 50_000 ? tooLong : '')
}

export function BodyField({ defaultValue }: { defaultValue: string }): ReactNode {
  return (
    <Labelled label="Body" invalidText={tooLong}>
      {(control) => (
        <textarea
          name="body"
          dir="auto"
          rows={12}
          defaultValue={defaultValue}
          ref={checkLength}
          onInput={(event) => checkLength(event.currentTarget)}
          {...control}
        />
      )}
    </Labelled>
  )
}
