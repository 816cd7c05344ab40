import { useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { dataOf, fileBody, type operations, type Schemas } from '#client';
import { api } from '../api/api';

type ImportRequest = NonNullable<operations['startImport']['parameters']['query']>;
export type ReadingOptions = Omit<ImportRequest, 'dryRun' | 'skipBadRows' | 'maxRetirePercent' | 'fileName'>;

export interface Upload {
  file: File;
  options: ReadingOptions;
}

/** The latest dry run's file, which is sent again to read it another way. */
export const checkedUploads = new Map<string, Upload>();

export const readImport = (id: string): Promise<Schemas['Import']> =>
  dataOf(api.GET('/v1/imports/{id}', { params: { path: { id } } }));

type Allowances = operations['applyImport']['parameters']['query'];

/** Starts an import, and goes to its page. */
function useStart<Input>(start: (input: Input) => Promise<string>) {
  const navigate = useNavigate();
  const starting = useMutation({ mutationFn: start });
  // Given to `mutate`, this does not run if the user has gone to another page meanwhile.
  const follow = { onSuccess: (id: string) => void navigate(`/imports/${id}`) };
  return { ...starting, start: (input: Input) => starting.mutate(input, follow) };
}

/** Sends a file for a dry run. Bad rows are skipped, so that it also says what the good ones would do. */
export function useUpload() {
  const { error, isPending, variables, start } = useStart(async (upload: Upload) => {
    const { file, options } = upload;
    const query = { ...options, dryRun: true, skipBadRows: true, fileName: file.name };
    const { id } = await dataOf(api.POST('/v1/imports', { params: { query }, ...fileBody(file) }));
    checkedUploads.clear();
    checkedUploads.set(id, upload);
    return id;
  });
  return { error, sending: isPending ? variables.file : null, check: start };
}

export const useApply = (id: string) =>
  useStart(
    async (query: Allowances) =>
      (await dataOf(api.POST('/v1/imports/{id}/apply', { params: { path: { id }, query } }))).id,
  );
