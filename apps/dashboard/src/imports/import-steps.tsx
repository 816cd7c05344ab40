import { Progress } from '@mantine/core';
import { Check } from 'lucide-react';
import { formatBytes } from '../language/format';
import { defineText } from '../language/language';
import { useImportTerms } from './import-text';

const useText = defineText({
  choose: ['Choose a file', 'ファイルを選択'],
  check: ['Check the dry run', '事前確認'],
  import: ['Import', 'インポート'],
});

/** `done` counts the steps that are behind. */
export function ImportSteps({ done }: { done: number }) {
  const t = useText();
  return (
    <ol className="steps">
      {[t.choose, t.check, t.import].map((step, i) => (
        <li key={i} aria-current={i === done ? 'step' : undefined} data-done={i < done}>
          <span>{i < done ? <Check /> : i + 1}</span>
          {step}
        </li>
      ))}
    </ol>
  );
}

export function Sending({ file }: { file: File }) {
  const { sending } = useImportTerms();
  return (
    <div className="stack tight" role="status">
      <span className="wrap">
        {sending}: {file.name} ({formatBytes(file.size)})
      </span>
      <Progress value={100} animated aria-hidden />
    </div>
  );
}
