import { applyDecorators } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { jsonSchemaOf } from '../http/openapi-schemas';
import { Route } from '../http/route';
import { tmfErrorSchema } from './tmf-error';

/** A `Route` whose errors are documented in TM Forum's form. */
export const TmfRoute: typeof Route = (...route) =>
  applyDecorators(
    Route(...route),
    ApiResponse({
      status: 'default',
      content: { 'application/json': { schema: jsonSchemaOf(tmfErrorSchema, 'output') } },
    }),
  );
