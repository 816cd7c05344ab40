import type { Schemas } from '#client';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';

export const useAuditTerms = defineText({
  plant: ['Whole plant', '全回線'],
  activation: ['Activation', 'カタログ有効化'],
  request: ['On request', '手動'],
  schedule: ['Scheduled', '定期'],
});

export function AuditOrigin({ audit }: { audit: Schemas['Audit'] }) {
  const words = useAuditTerms();
  return [
    audit.exchange ?? words.plant,
    useTerms().version(audit.catalogueVersion),
    words[audit.trigger],
  ].join(' · ');
}
