import { MapPinX } from 'lucide-react';
import { Link } from 'react-router';
import { counted, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { Notice } from './notice';
import { Tag } from './tag';

const useText = defineText({
  count: [
    (n: number) => `${counted(n, 'line')} ${n === 1 ? 'is' : 'are'} doubtful`,
    (n: number) => `${formatNumber(n)} 回線が要確認です`,
  ],
  meaning: [
    'the recorded length disagrees with the other lines of the cabinet.',
    '記録された線路長が、同じキャビネットの他の回線と矛盾しています。',
  ],
});

export function DoubtfulTag() {
  return (
    <Tag tone="amber" icon={MapPinX}>
      {useTerms().doubtful}
    </Tag>
  );
}

export function DoubtfulCount({ lines, to }: { lines: number | null; to: string }) {
  const t = useText();
  return (
    !!lines && (
      <Notice tone="amber">
        <Link to={to}>{t.count(lines)}</Link>: {t.meaning}
      </Notice>
    )
  );
}
