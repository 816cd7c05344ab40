import { applyDecorators } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { tmfErrorSchema } from '#tmf645/tmf-error';
import { jsonSchemaOf } from '../http/openapi-schemas';
import { Route } from '../http/route';

/** A `Route` whose errors are documented in TM Forum's form. */
export const TmfRoute: typeof Route = (...route) =>
  applyDecorators(
    Route(...route),
    ApiResponse({
      status: 'default',
      content: { 'application/json': { schema: jsonSchemaOf(tmfErrorSchema, 'output') } },
    }),
  );
