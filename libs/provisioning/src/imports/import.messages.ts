import { defineMessages } from '#messages';

export const IMPORT_MESSAGES = defineMessages({
  'bad-rows': ({ errors }: { errors: number }) =>
    `The file has ${errors === 1 ? '1 error' : `${errors} errors`}, so nothing is imported. Correct it, or use --skip-bad-rows (?skipBadRows=true).`,
  'repeated-id': ({ firstRow }: { firstRow: number }) =>
    `repeats the id of row ${firstRow} with other values`,
  'repeated-rows': ({ rows }: { rows: number }) =>
    `Rows that only repeat an earlier one were left out: ${rows}.`,
  'plant-not-empty': () => 'The sample loads only into an empty plant',
  'upload-too-large': () => 'A plant file is at most 2 GB; gzip does not raise the limit',
});
