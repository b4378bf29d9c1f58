import './labelled.css'
import { type ReactNode, type SyntheticEvent, useId, useState } from 'react'

type ControlEvent = SyntheticEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>

export interface Labels {
  label: string
  hint?: string | undefined
  /** Takes the hint's place when a submitted value breaks a constraint such as `required` or `pattern`. */
  invalidText?: string | undefined
}

interface ControlProps {
  id: string
  'aria-invalid': boolean
  'aria-describedby': string | undefined
  onInvalid: (event: ControlEvent) => void
  onChange: (event: ControlEvent) => void
}

interface LabelledProps extends Labels {
  children: (control: ControlProps) => ReactNode
}

/** Labels any control. The browser validates it; the complaint stays on the page until the value is right. */
export function Labelled({ label, hint, invalidText, children }: LabelledProps): ReactNode {
  const id = useId()
  const [invalid, setInvalid] = useState(false)
  const note = invalid ? invalidText : hint

  function complain(event: ControlEvent): void {
    const control = event.currentTarget
    event.preventDefault()
    setInvalid(true)
    if (control.form?.querySelector(':invalid') === control) control.focus()
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        'aria-invalid': invalid,
        'aria-describedby': note && `${id}-note`,
        onInvalid: complain,
        onChange: (event) => setInvalid(invalid && !event.currentTarget.validity.valid),
      })}
      {note && <p id={`${id}-note`}>{note}</p>}
    </div>
  )
}
