import './field.css'
import { type ComponentProps, type ReactNode, type SyntheticEvent, useId, useState } from 'react'

interface FieldProps extends ComponentProps<'input'> {
  label: string
  name: string
  hint?: string
  /** Takes the hint's place when a submitted value breaks a constraint such as `required` or `pattern`. */
  invalidText: string
}

/** A labelled input. The browser validates it; the complaint stays on the page until the value is right. */
export function Field({ label, hint, invalidText, ...props }: FieldProps): ReactNode {
  const id = useId()
  const [invalid, setInvalid] = useState(false)
  const note = invalid ? invalidText : hint

  function complain(event: SyntheticEvent<HTMLInputElement>): void {
    const input = event.currentTarget
    event.preventDefault()
    setInvalid(true)
    if (input.form?.querySelector(':invalid') === input) input.focus()
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        aria-invalid={invalid}
        aria-describedby={note && `${id}-note`}
        onInvalid={complain}
        onChange={(event) => setInvalid(invalid && !event.currentTarget.validity.valid)}
        {...props}
      />
      {note && <p id={`${id}-note`}>{note}</p>}
    </div>
  )
}
