import { Checkbox } from '@mantine/core';
import { PROFILE_CLASSES, type ProfileClass } from '#spectrum';
import { useFieldNames } from '../language/terms';

export function ClassChoice({
  value,
  onChange,
}: {
  value: ProfileClass[];
  onChange: (classes: ProfileClass[]) => void;
}) {
  return (
    <Checkbox.Group
      label={useFieldNames().allowedClasses}
      value={value}
      onChange={(chosen) => onChange(PROFILE_CLASSES.filter((each) => chosen.includes(each)))}
    >
      <div className="row check-row">
        {PROFILE_CLASSES.map((each) => (
          <Checkbox key={each} value={each} label={each} />
        ))}
      </div>
    </Checkbox.Group>
  );
}
