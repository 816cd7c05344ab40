import { Injectable } from '@nestjs/common';
import { join } from 'node:path';
import { type ExportedProfile, exportProfile } from '#devices';
import { MAX_TRACE_FILE_BYTES } from '#plant-files';
import { compute } from '#platform/computation';
import { NotFoundError, TooLargeError } from '#platform/errors';
import { conformanceTarget } from '#spectrum';
import { CATALOGUE_MESSAGES } from '../catalogues/catalogue.messages';
import type { VersionRef } from '../catalogues/catalogue.schema';
import { Rulebooks } from '../catalogues/rulebooks';
import type { ConformanceInput, ConformanceOutput } from './conformance.thread';
import type { Conformance, ConformanceQuery, ExportQuery } from './profile.schema';

type TraceUpload = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

async function wholeTrace(upload: TraceUpload): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of upload) {
    size += chunk.length;
    if (size > MAX_TRACE_FILE_BYTES) {
      throw new TooLargeError(
        CATALOGUE_MESSAGES['trace-upload-too-large']({ maxMB: MAX_TRACE_FILE_BYTES / 1024 ** 2 }),
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const noSuchProfile = (id: string, version: number): NotFoundError =>
  new NotFoundError(CATALOGUE_MESSAGES['no-such-profile']({ version, profile: id }));

/** One profile of a stored catalogue, and the equipment that runs it. Stores nothing. */
@Injectable()
export class ProfileService {
  constructor(private readonly rulebooks: Rulebooks) {}

  async export(ref: VersionRef, id: string, { format, ...options }: ExportQuery): Promise<ExportedProfile> {
    const rulebook = await this.rulebooks.get(ref);
    if (!rulebook.has(id)) throw noSuchProfile(id, rulebook.version);
    return exportProfile(rulebook.compiled, id, format, options);
  }

  /** `id` may also name a mask. */
  async judge(
    ref: VersionRef,
    id: string,
    upload: TraceUpload,
    { direction, ...options }: ConformanceQuery,
  ): Promise<Conformance> {
    const rulebook = await this.rulebooks.get(ref);
    const { compiled, version } = rulebook;
    if (!rulebook.has(id) && !Object.hasOwn(compiled.catalogue.masks, id)) throw noSuchProfile(id, version);
    const input: ConformanceInput = {
      target: conformanceTarget(compiled, id, direction),
      file: await wholeTrace(upload),
      options,
    };
    const judged = await compute<ConformanceOutput>(join(__dirname, 'conformance.thread.js'), input);
    return { ...judged, catalogueVersion: version };
  }
}
