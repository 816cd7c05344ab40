import { Checkbox, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { ApiError, dataOf, type Schemas } from '#client';
import { LENGTH_FIELDS } from '#rules';
import { GAUGES_MM } from '#spectrum';
import { api } from '../api/api';
import { defineText } from '../language/language';
import { useFieldNames, useTerms } from '../language/terms';
import { linePath } from '../paths';
import { Dialog } from '../ui/dialog';
import { RowList } from '../ui/row-list';
import { OptionalSelect, Select } from '../ui/select';
import { ClassChoice } from './class-choice';
import { BLANK_SEGMENT, entryOf, inputOf, type LineEntry, unchanged } from './line-entry';

const useText = defineText({
  add: ['Add a line', '回線を追加'],
  edit: [(id: string) => `Edit ${id}`, (id: string) => `${id} を編集`],
  source: ['Length entered as', '線路長の入力方法'],
  gauge: ['Gauge, mm', '心線径（mm）'],
  otherCable: ['Other cable', 'その他のケーブル'],
  dbPerKm: ['dB/km at 160 kHz', '160 kHz での損失（dB/km）'],
  length: ['Length, m', '長さ（m）'],
  addSegment: ['Add a segment', '区間を追加'],
  attribute: ['Attribute', '属性名'],
  value: ['Value', '値'],
  addAttribute: ['Add an attribute', '属性を追加'],
  exists: ['A line with this ID already exists.', 'この ID の回線はすでにあります。'],
  repeated: ['Two attributes have the same name.', '同じ名前の属性があります。'],
});

const UNITS = {
  id: '',
  exchange: '',
  cabinet: '',
  devicePort: '',
  equivalentLengthM: 'm',
  lossDb: 'dB',
  routeLengthM: 'm',
  cabinetDistanceM: 'm',
};

export function LineForm({ line, onClose }: { line?: Schemas['Line']; onClose: () => void }) {
  const t = useText();
  const terms = useTerms();
  const fields = useFieldNames();
  const navigate = useNavigate();
  // As it was when the form opened: a refresh behind the form must not pass for having been seen.
  const [stored] = useState(line);
  const [entry, setEntry] = useState(() => entryOf(line));
  const set = (changes: Partial<LineEntry>): void => setEntry({ ...entry, ...changes });

  const saving = useMutation({
    mutationFn: async () => {
      if (new Set(entry.attributes.map(([name]) => name)).size < entry.attributes.length)
        throw new Error(t.repeated);
      const params = stored
        ? unchanged(stored)
        : { path: { id: entry.id }, header: { 'If-None-Match': '*' } };
      return dataOf(api.PUT('/v1/lines/{id}', { params, body: inputOf(entry, stored) })).catch(
        (error: unknown) => {
          throw !stored && error instanceof ApiError && error.problem.status === 412
            ? new Error(t.exists)
            : error;
        },
      );
    },
    onSuccess: ({ id }) => (stored ? onClose() : navigate(linePath(id))),
  });

  const field = (name: keyof typeof UNITS) => (
    <TextInput
      label={UNITS[name] ? terms.withUnit(fields[name], UNITS[name]) : fields[name]}
      inputMode={UNITS[name] ? 'decimal' : undefined}
      required={name === 'id'}
      value={entry[name]}
      onChange={({ target }) => set({ [name]: target.value })}
    />
  );

  return (
    <Dialog
      wide
      title={stored ? t.edit(stored.id) : t.add}
      onClose={onClose}
      submit={{ label: terms.save, run: saving.mutate }}
      progress={saving}
    >
      <div className="fields">
        {!stored && field('id')}
        {field('exchange')}
        {field('cabinet')}
        {field('devicePort')}
      </div>
      <div className="fields">
        <Select
          label={t.source}
          options={LENGTH_FIELDS.toReversed()}
          nameOf={(source) => fields[source]}
          value={entry.source}
          onChange={(source) => set({ source })}
        />
        {entry.source === 'segments' ? <span /> : field(entry.source)}
      </div>
      {entry.source === 'segments' && (
        <RowList
          rows={entry.segments}
          onChange={(segments) => set({ segments })}
          blank={BLANK_SEGMENT}
          addLabel={t.addSegment}
        >
          {(segment, replace) => (
            <>
              <OptionalSelect
                flex={1}
                blank={t.otherCable}
                label={t.gauge}
                options={GAUGES_MM}
                value={segment.gaugeMm}
                onChange={(gaugeMm) => replace({ ...segment, gaugeMm })}
              />
              {!segment.gaugeMm && (
                <TextInput
                  flex={1}
                  label={t.dbPerKm}
                  inputMode="decimal"
                  value={segment.dbPerKm}
                  onChange={({ target }) => replace({ ...segment, dbPerKm: target.value })}
                />
              )}
              <TextInput
                flex={1}
                label={t.length}
                inputMode="decimal"
                value={segment.lengthM}
                onChange={({ target }) => replace({ ...segment, lengthM: target.value })}
              />
            </>
          )}
        </RowList>
      )}
      <div className="fields">
        {field('routeLengthM')}
        {field('cabinetDistanceM')}
      </div>
      <div className="fields">
        <ClassChoice value={entry.allowedClasses} onChange={(allowedClasses) => set({ allowedClasses })} />
        <Checkbox
          mt={32}
          label={fields.isolatedQuad}
          checked={entry.isolatedQuad}
          onChange={({ target }) => set({ isolatedQuad: target.checked })}
        />
      </div>
      <RowList
        rows={entry.attributes}
        onChange={(attributes) => set({ attributes })}
        blank={['', '']}
        addLabel={t.addAttribute}
      >
        {([name, value], replace) => (
          <>
            <TextInput
              flex={1}
              label={t.attribute}
              value={name}
              onChange={({ target }) => replace([target.value, value])}
            />
            <TextInput
              flex={2}
              label={t.value}
              value={value}
              onChange={({ target }) => replace([name, target.value])}
            />
          </>
        )}
      </RowList>
    </Dialog>
  );
}
