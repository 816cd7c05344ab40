import { FlaskConical } from 'lucide-react';
import type { Schemas } from '#client';
import { JobTag } from '../ui/job';
import { Tag } from '../ui/tag';
import { useImportTerms } from './import-text';

/** A dry run is never called completed, which would read as if the file were in. */
export function ImportTag({ job: { state, dryRun } }: { job: Schemas['Import'] }) {
  const words = useImportTerms();
  return dryRun && state === 'completed' ? (
    <Tag tone="blue" icon={FlaskConical}>
      {words.dryRun}
    </Tag>
  ) : (
    <JobTag state={state} />
  );
}
