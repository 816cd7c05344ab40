import { useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { dataOf, fileBody, type operations, type Schemas } from '#client';
import { api } from '../api/api';

type ImportRequest = NonNullable<operations['startImport']['parameters']['query']>;
export type ReadingOptions = Omit<ImportRequest, 'dryRun' | 'skipBadRows' | 'fileName'>;

export interface Upload {
  file: File;
  options: ReadingOptions;
}

/** The server keeps no file after a dry run, so confirming one sends the file again, from here. */
export const checkedUploads = new Map<string, Upload>();

export const readImport = (id: string): Promise<Schemas['Import']> =>
  dataOf(api.GET('/v1/imports/{id}', { params: { path: { id } } }));

/** Sends a file, and goes to its import's page. */
export function useUpload() {
  const navigate = useNavigate();
  const upload = useMutation({
    mutationFn: async ({
      file,
      options,
      ...switches
    }: Upload & Required<Pick<ImportRequest, 'dryRun' | 'skipBadRows'>>) => {
      const query = { ...options, ...switches, fileName: file.name };
      const { id } = await dataOf(api.POST('/v1/imports', { params: { query }, ...fileBody(file) }));
      checkedUploads.clear();
      if (switches.dryRun) checkedUploads.set(id, { file, options });
      return id;
    },
  });
  // Given to `mutate`, this does not run if the user has gone to another page meanwhile.
  const follow = { onSuccess: (id: string) => void navigate(`/imports/${id}`) };
  return {
    error: upload.error,
    sending: upload.isPending ? upload.variables.file : null,
    /** Bad rows are skipped, so that the dry run also says what the good ones would do. */
    check: (chosen: Upload) => upload.mutate({ ...chosen, dryRun: true, skipBadRows: true }, follow),
    confirm: (checked: Upload, skipBadRows: boolean) =>
      upload.mutate({ ...checked, dryRun: false, skipBadRows }, follow),
  };
}
