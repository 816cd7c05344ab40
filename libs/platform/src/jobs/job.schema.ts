import { z } from 'zod';
import { messageSchema } from '#messages';
import { timestampSchema } from '../query.schema';

export const jobSchema = z.object({
  id: z.uuid(),
  state: z.enum(['queued', 'running', 'completed', 'failed', 'cancelled', 'superseded']),
  progress: z.object({ done: z.int(), total: z.int() }),
  failure: z.string().nullable().describe('Why it failed'),
  failureReason: messageSchema.nullable().describe('The same, with its code and figures'),
  requestedBy: z.string(),
  createdAt: timestampSchema,
  finishedAt: timestampSchema.nullable(),
});

export type Job = z.infer<typeof jobSchema>;
export type JobState = Job['state'];

export const OPEN_STATES: JobState[] = ['queued', 'running'];
export const isOpen = ({ state }: { state: JobState }): boolean => OPEN_STATES.includes(state);
