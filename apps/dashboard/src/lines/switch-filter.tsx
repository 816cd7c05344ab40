import { useTerms } from '../language/terms';
import { useAddress } from '../ui/address-state';
import { OptionalSelect } from '../ui/select';

const VALUES = ['true', 'false'] as const;

export const switchOf = (text: string | undefined): boolean | undefined =>
  text === 'true' || text === 'false' ? text === 'true' : undefined;

/** A filter of yes, no or either, kept in the address. */
export function SwitchFilter({ name, label, w }: { name: string; label: string; w?: number }) {
  const terms = useTerms();
  const [read, change] = useAddress();
  return (
    <OptionalSelect
      w={w}
      label={label}
      blank={terms.all}
      options={VALUES}
      nameOf={(value) => (value === 'true' ? terms.yes : terms.no)}
      value={VALUES.find((value) => value === read(name))}
      onChange={(value) => change({ [name]: value })}
    />
  );
}
