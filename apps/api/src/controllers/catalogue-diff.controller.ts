import { Controller } from '@nestjs/common';
import type { VersionRef } from '#provisioning/catalogues/catalogue.schema';
import { Rulebooks } from '#provisioning/catalogues/rulebooks';
import {
  type DiffQuery,
  diffQuerySchema,
  diffVersions,
  type VersionDiff,
  versionDiffSchema,
} from '#provisioning/catalogues/version-diff';
import { QueryOf } from '../http/inputs';
import { Route } from '../http/route';
import { Version } from './catalogue.controller';

@Controller('v1/catalogues/:version/diff')
export class CatalogueDiffController {
  constructor(private readonly rulebooks: Rulebooks) {}

  @Route('GET', '', {
    id: 'getCatalogueDiff',
    summary: 'Say what changes from another version to this one, first what protects less',
    role: 'viewer',
    returns: versionDiffSchema,
  })
  async diff(
    @Version() version: VersionRef,
    @QueryOf(diffQuerySchema) { from = 'active' }: DiffQuery,
  ): Promise<VersionDiff> {
    return diffVersions(await this.rulebooks.get(from), await this.rulebooks.get(version));
  }
}
