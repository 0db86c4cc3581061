import { useId } from 'react';

interface Props<T extends string> {
  readonly label: string;
  readonly options: readonly {
    readonly value: T;
    readonly title: string;
    readonly help?: string;
    readonly disabled?: boolean;
  }[];
  readonly value: T;
  readonly disabled?: boolean;
  onChange(value: T): void;
}

/** Radio buttons, set as one strip. */
export function Choice<T extends string>({ label, options, value, disabled, onChange }: Props<T>) {
  const name = useId();
  return (
    <div className="choice" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value} title={option.help}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            disabled={disabled || option.disabled}
            onChange={() => onChange(option.value)}
          />
          <span>{option.title}</span>
        </label>
      ))}
    </div>
  );
}
