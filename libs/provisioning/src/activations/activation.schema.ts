import { z } from 'zod';

export const activationSchema = z.object({ version: z.int(), auditId: z.uuid() });
export type Activation = z.infer<typeof activationSchema>;
