import { Body, Controller, StreamableFile } from '@nestjs/common';
import type { VersionRef } from '#provisioning/catalogues/catalogue.schema';
import {
  type Conformance,
  type ConformanceQuery,
  conformanceQuerySchema,
  conformanceSchema,
  type ExportQuery,
  exportQuerySchema,
} from '#provisioning/profiles/profile.schema';
import { ProfileService } from '#provisioning/profiles/profile.service';
import { CSV_TYPE } from '../http/answer';
import { PathParam, QueryOf } from '../http/inputs';
import { Route } from '../http/route';
import type { Upload } from '../http/upload';
import { Version } from './catalogue.controller';

@Controller('v1/catalogues/:version/profiles/:id')
export class ProfileController {
  constructor(private readonly profiles: ProfileService) {}

  @Route('GET', 'export', {
    id: 'exportProfile',
    summary: 'Export a profile as device configuration',
    role: 'viewer',
    returns: ['application/yang-data+json', 'application/yang-data+xml', CSV_TYPE],
  })
  async export(
    @Version() version: VersionRef,
    @PathParam('id') id: string,
    @QueryOf(exportQuerySchema) query: ExportQuery,
  ): Promise<StreamableFile> {
    const { content, mediaType, fileName } = await this.profiles.export(version, id, query);
    return new StreamableFile(Buffer.from(content), {
      type: mediaType,
      disposition: `attachment; filename="${encodeURIComponent(fileName)}"`,
    });
  }

  @Route('POST', 'conformance', {
    id: 'judgeConformance',
    summary: "Judge the spectrum analyser's trace in the body against a profile's mask",
    role: 'viewer',
    returns: conformanceSchema,
    rawBody: 'stream',
  })
  judge(
    @Version() version: VersionRef,
    @PathParam('id') id: string,
    @Body() trace: Upload | undefined,
    @QueryOf(conformanceQuerySchema) query: ConformanceQuery,
  ): Promise<Conformance> {
    return this.profiles.judge(version, id, trace ?? [], query);
  }
}
