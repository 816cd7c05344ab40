import { NativeSelect, type NativeSelectProps } from '@mantine/core';

interface SelectProps<Value extends string | number> extends Omit<
  NativeSelectProps,
  'value' | 'onChange' | 'data'
> {
  value: Value | undefined;
  options: readonly Value[];
  nameOf?: (value: Value) => string;
}

export function Select<Value extends string | number>({
  value,
  options,
  nameOf = String,
  onChange,
  ...rest
}: SelectProps<Value> & { onChange: (value: Value) => void }) {
  return (
    <NativeSelect
      {...rest}
      value={value ?? ''}
      onChange={({ target }) => onChange(options[target.selectedIndex]!)}
    >
      {options.map((option) => (
        <option key={option} value={option}>
          {nameOf(option)}
        </option>
      ))}
    </NativeSelect>
  );
}

/** With a first choice, named `blank`, that stands for no value. */
export function OptionalSelect<Value extends string | number>({
  blank,
  options,
  nameOf = String,
  onChange,
  ...rest
}: SelectProps<Value> & { blank: string; onChange: (value: Value | undefined) => void }) {
  // A value from an address may be none of the choices, and must still show.
  const all = rest.value === undefined || options.includes(rest.value) ? options : [rest.value, ...options];
  return (
    <Select<Value | ''>
      {...rest}
      options={['', ...all]}
      nameOf={(value) => (value === '' ? blank : nameOf(value))}
      onChange={(value) => onChange(value === '' ? undefined : value)}
    />
  );
}
