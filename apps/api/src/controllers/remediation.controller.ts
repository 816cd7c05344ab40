import { Controller } from '@nestjs/common';
import type { Act } from '#platform/act';
import { type Page, pageSchema } from '#platform/page';
import {
  type RemediatedLine,
  type RemediatedLineQuery,
  remediatedLineQuerySchema,
  remediatedLineSchema,
  type Remediation,
  type RemediationQuery,
  remediationQuerySchema,
  type RemediationRequest,
  remediationRequestSchema,
  remediationSchema,
  remediationSwitchesSchema,
} from '#provisioning/remediations/remediation.schema';
import { RemediationService } from '#provisioning/remediations/remediation.service';
import { type Answer, located } from '../http/answer';
import { Acting, JsonBody, PathParam, QueryOf } from '../http/inputs';
import { Route } from '../http/route';

/** A switch counts in the body or, as for imports, in the query. A dry run asked for in either is one. */
const either = (body: RemediationRequest, query: Partial<RemediationRequest>): RemediationRequest => ({
  dryRun: body.dryRun || query.dryRun === true,
  includeUpgradable: body.includeUpgradable || query.includeUpgradable === true,
  includeOutdated: body.includeOutdated || query.includeOutdated === true,
});

@Controller('v1')
export class RemediationController {
  constructor(private readonly remediations: RemediationService) {}

  @Route('POST', 'audits/:id/remediate', {
    id: 'remediate',
    summary: "Move an audit's lines to the profiles selected now",
    role: 'operator',
    writes: true,
    status: 202,
    returns: remediationSchema,
  })
  start(
    @Acting() act: Act,
    @PathParam('id') auditId: string,
    @JsonBody(remediationRequestSchema) body: RemediationRequest,
    @QueryOf(remediationSwitchesSchema) query: Partial<RemediationRequest>,
  ): Promise<Answer<Remediation>> {
    return this.remediations
      .start(act, auditId, either(body, query))
      .then((job) => located(job, `/v1/remediations/${job.id}`));
  }

  @Route('GET', 'remediations', {
    id: 'listRemediations',
    summary: 'List remediations, newest first',
    role: 'viewer',
    returns: pageSchema(remediationSchema),
  })
  list(@QueryOf(remediationQuerySchema) query: RemediationQuery): Promise<Page<Remediation>> {
    return this.remediations.list(query);
  }

  @Route('GET', 'remediations/:id', {
    id: 'getRemediation',
    summary: "Read a remediation's progress and counts",
    role: 'viewer',
    returns: remediationSchema,
  })
  get(@PathParam('id') id: string): Promise<Remediation> {
    return this.remediations.get(id);
  }

  @Route('GET', 'remediations/:id/lines', {
    id: 'listRemediatedLines',
    summary: 'List what became of each line',
    role: 'viewer',
    returns: pageSchema(remediatedLineSchema),
  })
  lines(
    @PathParam('id') id: string,
    @QueryOf(remediatedLineQuerySchema) query: RemediatedLineQuery,
  ): Promise<Page<RemediatedLine>> {
    return this.remediations.lines(id, query);
  }

  @Route('POST', 'remediations/:id/cancel', {
    id: 'cancelRemediation',
    summary: 'Stop a remediation; lines already moved stay moved',
    role: 'operator',
    writes: true,
    returns: remediationSchema,
  })
  cancel(@Acting() act: Act, @PathParam('id') id: string): Promise<Remediation> {
    return this.remediations.cancel(act, id);
  }
}
