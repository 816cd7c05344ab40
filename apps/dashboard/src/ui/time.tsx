import { useLanguage } from '../language/language';

const STYLE = { dateStyle: 'medium', timeStyle: 'medium', hourCycle: 'h23' } as const;
const FORMATS = { en: new Intl.DateTimeFormat('en-GB', STYLE), ja: new Intl.DateTimeFormat('ja', STYLE) };

export function useTimeFormat(): (at: string) => string {
  const format = FORMATS[useLanguage()];
  return (at) => format.format(new Date(at));
}

/** In the browser's time zone; the tooltip has UTC. */
export function Time({ at }: { at: string }) {
  return (
    <time className="nowrap" dateTime={at} title={at}>
      {useTimeFormat()(at)}
    </time>
  );
}

export const TIME_ZONE = FORMATS.en.resolvedOptions().timeZone;

/** What a `datetime-local` field means, for the API; undefined while it is empty. */
export const instantOf = (local: string | undefined): string | undefined =>
  local && !Number.isNaN(Date.parse(local)) ? new Date(local).toISOString() : undefined;
