import { type ReactNode, type RefObject, useLayoutEffect } from 'react'
import { Labelled } from '../ui/labelled.tsx'

const MAX_CHARACTERS = 500_000

// Not `maxLength`, which would cut pasted text short without a word, and count an emoji twice.
function checkLength(textarea: HTMLTextAreaElement | null): void {
  const text = textarea?.value ?? ''
  const isTooLong = text.length > MAX_CHARACTERS && [...text].length > MAX_CHARACTERS
  textarea?.setCustomValidity(isTooLong ? 'Too long' : '')
}

interface BodyFieldProps {
  ref: RefObject<HTMLTextAreaElement | null>
  value: string
  onEdit: (value: string) => void
}

export function BodyField({ ref, value, onEdit }: BodyFieldProps): ReactNode {
  const limit = `${MAX_CHARACTERS.toLocaleString('en')} characters`
  useLayoutEffect(() => checkLength(ref.current))

  return (
    <Labelled label="Body" hint={`Up to ${limit}.`} invalidText={`Use at most ${limit}.`}>
      {(control) => (
        <textarea
          name="body"
          dir="auto"
          rows={12}
          ref={ref}
          value={value}
          onInput={({ currentTarget }) => {
            checkLength(currentTarget)
            onEdit(currentTarget.value)
          }}
          {...control}
        />
      )}
    </Labelled>
  )
}
