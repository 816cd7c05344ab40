import { Controller } from '@nestjs/common';
import { MAX_CATALOGUE_FILE_BYTES } from '#plant-files';
import type { Act } from '#platform/act';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '#platform/page';
import {
  type Design,
  type DesignOrder,
  designOrderSchema,
  designSchema,
} from '#provisioning/designs/design.schema';
import { DesignService } from '#provisioning/designs/design.service';
import { type Answer, located } from '../http/answer';
import { Acting, JsonBody, PathParam, QueryOf } from '../http/inputs';
import { Route } from '../http/route';

@Controller('v1/designs')
export class DesignController {
  constructor(private readonly designs: DesignService) {}

  @Route('POST', '', {
    id: 'startDesign',
    summary: 'Search for a faster profile over a range of lengths',
    role: 'admin',
    writes: true,
    status: 202,
    maxBodyBytes: MAX_CATALOGUE_FILE_BYTES,
    returns: designSchema,
  })
  start(@Acting() act: Act, @JsonBody(designOrderSchema) order: DesignOrder): Promise<Answer<Design>> {
    return this.designs.start(act, order).then((design) => located(design, `/v1/designs/${design.id}`));
  }

  @Route('GET', '', {
    id: 'listDesigns',
    summary: 'List designs, newest first',
    role: 'viewer',
    returns: pageSchema(designSchema),
  })
  list(@QueryOf(pageQuerySchema) query: PageQuery): Promise<Page<Design>> {
    return this.designs.list(query);
  }

  @Route('GET', ':id', {
    id: 'getDesign',
    summary: "Read a design's proposal, and its impact on the plant",
    role: 'viewer',
    returns: designSchema,
  })
  get(@PathParam('id') id: string): Promise<Design> {
    return this.designs.get(id);
  }

  @Route('POST', ':id/cancel', {
    id: 'cancelDesign',
    summary: 'Cancel a design',
    role: 'admin',
    writes: true,
    returns: designSchema,
  })
  cancel(@Acting() act: Act, @PathParam('id') id: string): Promise<Design> {
    return this.designs.cancel(act, id);
  }
}
