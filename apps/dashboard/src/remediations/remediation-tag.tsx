import { Hourglass, OctagonX, Pause } from 'lucide-react';
import type { Schemas } from '#client';
import { defineText } from '../language/language';
import { JobTag } from '../ui/job';
import { Tag } from '../ui/tag';

const useText = defineText({
  paused: ['Paused', '一時停止中'],
  waiting: ['Waiting', '実行待ち'],
  superseded: ['Stopped', '停止'],
});

export function RemediationTag({ job: { state, paused, waiting } }: { job: Schemas['Remediation'] }) {
  const t = useText();
  if (paused)
    return (
      <Tag tone="amber" icon={Pause}>
        {t.paused}
      </Tag>
    );
  if (waiting)
    return (
      <Tag tone="blue" icon={Hourglass}>
        {t.waiting}
      </Tag>
    );
  if (state === 'superseded')
    return (
      <Tag tone="amber" icon={OctagonX}>
        {t.superseded}
      </Tag>
    );
  return <JobTag state={state} />;
}
