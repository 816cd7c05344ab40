import { Button, Checkbox } from '@mantine/core';
import { CircleCheck, CircleX, FlaskConical } from 'lucide-react';
import { useState } from 'react';
import { Link, useParams } from 'react-router';
import { dataOf, isFinished, type Schemas } from '#client';
import { api } from '../api/api';
import { useJob } from '../api/queries';
import { formatBytes, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { ChooseFile } from '../ui/drop-zone';
import { Failure } from '../ui/failure';
import { Figure } from '../ui/figures';
import { JobProgress } from '../ui/job';
import { Loaded } from '../ui/loaded';
import { Warnings } from '../ui/notice';
import { Page } from '../ui/page';
import { Panel } from '../ui/panel';
import { Headline } from '../ui/tag';
import { Time } from '../ui/time';
import { ImportErrors, ImportUpdates } from './import-rows';
import { ImportSteps, Sending } from './import-steps';
import { ImportTag } from './import-tag';
import { useImportTerms } from './import-text';
import { ReadingForm, RecognisedColumns } from './reading';
import { checkedUploads, readImport, type ReadingOptions, type Upload, useUpload } from './upload';

const useText = defineText({
  checked: ['Dry run: no line has changed', '事前確認: 回線はまだ変更されていません'],
  imported: ['The file is imported', 'インポートが完了しました'],
  stopped: ['No line has changed', '回線は変更されていません'],
  skip: ['Skip the rows with errors, and import the rest', 'エラーのある行を除いてインポートする'],
  confirm: ['Confirm the import', 'インポートを確定'],
  recheck: ['Check again', 'もう一度確認'],
  another: ['Choose another file', '別のファイルを選択'],
  gone: [
    'To import this file, choose it again on the Import page.',
    'このファイルをインポートするには、インポート画面でもう一度選択してください。',
  ],
  overview: ['See the overview', '概要を見る'],
});

type Import = Schemas['Import'];

function Outcome({ job }: { job: Import }) {
  const t = useText();
  const words = useImportTerms();
  if (job.state !== 'completed')
    return (
      <Headline tone="grey" icon={CircleX}>
        {t.stopped}
      </Headline>
    );
  return (
    <>
      {job.dryRun ? (
        <Headline tone="blue" icon={FlaskConical}>
          {t.checked}
        </Headline>
      ) : (
        <Headline tone="green" icon={CircleCheck}>
          {t.imported}
        </Headline>
      )}
      <div className="figures">
        {(['created', 'updated', 'unchanged'] as const).map((count) => (
          <Figure key={count} label={words[count]} value={formatNumber(job[count])} />
        ))}
        <Figure
          label={words.errors}
          value={
            job.errorCount > 0 ? (
              <span className="toned" data-tone="red">
                {formatNumber(job.errorCount)}
              </span>
            ) : (
              0
            )
          }
        />
      </div>
    </>
  );
}

/** Only what a dry run has shown can be confirmed: other options need another one. */
function Confirmation({ job, checked, options }: { job: Import; checked: Upload; options: ReadingOptions }) {
  const t = useText();
  const upload = useUpload();
  const [skipBadRows, setSkipBadRows] = useState(false);
  if (upload.sending) return <Sending file={upload.sending} />;
  const isCurrent = job.state === 'completed' && options === checked.options;
  return (
    <>
      <Failure error={upload.error} />
      <div className="row end">
        {isCurrent && job.errorCount > 0 && (
          <Checkbox
            mr="auto"
            label={t.skip}
            checked={skipBadRows}
            onChange={({ target }) => setSkipBadRows(target.checked)}
          />
        )}
        <ChooseFile onFile={(file) => upload.check({ file, options: {} })}>{t.another}</ChooseFile>
        {isCurrent ? (
          <Button
            disabled={job.errorCount > 0 && !skipBadRows}
            onClick={() => upload.confirm(checked, skipBadRows)}
          >
            {t.confirm}
          </Button>
        ) : (
          <Button onClick={() => upload.check({ file: checked.file, options })}>{t.recheck}</Button>
        )}
      </div>
    </>
  );
}

function Report({ job }: { job: Import }) {
  const t = useText();
  const [checked] = useState(() => checkedUploads.get(job.id));
  const [options, setOptions] = useState(checked?.options ?? {});
  const isOver = isFinished(job);
  const isImported = job.state === 'completed' && !job.dryRun;
  const editing = checked && isOver ? { options, onChange: setOptions } : undefined;
  return (
    <>
      <Panel>
        <ImportSteps done={job.dryRun ? 1 : isImported ? 3 : 2} />
        {isOver && <Outcome job={job} />}
        <JobProgress
          job={job}
          format={formatBytes}
          cancel={() => dataOf(api.POST('/v1/imports/{id}/cancel', { params: { path: { id: job.id } } }))}
        />
        <Warnings warnings={job.warnings} />
        {isOver &&
          job.dryRun &&
          (checked ? (
            <Confirmation job={job} checked={checked} options={options} />
          ) : (
            <p className="muted">{t.gone}</p>
          ))}
        {isImported && (
          <div className="row end">
            <Button component={Link} to="/">
              {t.overview}
            </Button>
          </div>
        )}
      </Panel>
      <ImportErrors job={job} />
      <div className={editing && job.layout ? 'columns even' : 'stack'}>
        {job.layout && <RecognisedColumns layout={job.layout} editing={editing} />}
        {editing && <ReadingForm layout={job.layout} {...editing} />}
      </div>
      <ImportUpdates job={job} />
    </>
  );
}

export default function ImportPage() {
  const terms = useTerms();
  const { id = '' } = useParams();
  const query = useJob('import', id, () => readImport(id));
  const job = query.data;
  return (
    <Page
      title={job?.fileName ?? terms.imports}
      parent={{ to: '/imports', label: terms.imports }}
      tag={job && <ImportTag job={job} />}
      lead={
        job && (
          <>
            <Time at={job.createdAt} /> · {job.requestedBy} · {formatBytes(job.progress.total)}
          </>
        )
      }
    >
      <Loaded query={query}>{(loaded) => <Report job={loaded} />}</Loaded>
    </Page>
  );
}
