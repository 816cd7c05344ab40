import { z } from 'zod';

export const tmfErrorSchema = z
  .object({ code: z.string(), reason: z.string(), message: z.string(), status: z.string() })
  .meta({ id: 'TmfError' });
export type TmfError = z.infer<typeof tmfErrorSchema>;

export const isTmfPath = (url: string): boolean => url.startsWith('/tmf-api/');

/** A problem in TM Forum's form, which has 400 for all invalid input. */
export function tmfErrorOf(problem: { status: number; title: string; detail: string }): TmfError {
  const [status, reason] =
    problem.status === 422 ? ['400', 'Bad Request'] : [String(problem.status), problem.title];
  return { code: status, reason, message: problem.detail, status };
}
