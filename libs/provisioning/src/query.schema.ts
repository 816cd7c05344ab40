import { z } from 'zod';

/** A switch in a query string: `true`, `false`, `1` or `0`. */
export const querySwitch = z.stringbool({ truthy: ['true', '1'], falsy: ['false', '0'] });

export const timestampSchema = z.iso.datetime();

export const isUuid = (id: string): boolean => z.guid().safeParse(id).success;
