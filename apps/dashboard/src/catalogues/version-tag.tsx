import { CircleCheck, CircleDashed, History } from 'lucide-react';
import type { Schemas } from '#client';
import { defineText } from '../language/language';
import { Tag } from '../ui/tag';

const useText = defineText({
  active: ['Active', '有効'],
  former: ['Formerly active', '過去に有効'],
  stored: ['Not yet active', '未適用'],
});

export function VersionTag({ stored }: { stored: Schemas['CatalogueVersion'] }) {
  const t = useText();
  if (stored.active)
    return (
      <Tag tone="green" icon={CircleCheck}>
        {t.active}
      </Tag>
    );
  return stored.lastActivatedAt === null ? (
    <Tag tone="blue" icon={CircleDashed}>
      {t.stored}
    </Tag>
  ) : (
    <Tag tone="grey" icon={History}>
      {t.former}
    </Tag>
  );
}
