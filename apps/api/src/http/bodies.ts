import { BadRequestException, UnsupportedMediaTypeException } from '@nestjs/common';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { isUtf8 } from 'node:buffer';
import type { Readable } from 'node:stream';
import { TooLargeError } from '#platform/errors';
import { causeOf } from '#platform/log';
import { checkUploadSize } from '#provisioning/imports/upload.repository';
import { HTTP_MESSAGES } from './http.messages';
import { Upload } from './upload';

const MAX_BODY_BYTES = 2 * 1024 * 1024;

function parseJson(bytes: Buffer): unknown {
  if (bytes.length === 0) return undefined;
  try {
    if (!isUtf8(bytes)) throw new Error('it has bytes of another encoding');
    const text = bytes.toString().replace(/^\ufeff/, '');
    // Such a key would be dropped without a word further on.
    return /__proto__|\\u/.test(text) ? JSON.parse(text, refuseProtoKey) : JSON.parse(text);
  } catch (error) {
    throw new BadRequestException(`The body is not valid JSON in UTF-8: ${causeOf(error)}`);
  }
}

function refuseProtoKey(key: string, value: unknown): unknown {
  if (key === '__proto__') throw new Error('"__proto__" cannot be a key');
  return value;
}

function collect(stream: Readable, declaredBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new TooLargeError(HTTP_MESSAGES['body-too-large']({ maxMB: MAX_BODY_BYTES / 1024 ** 2 })));
    if (declaredBytes > MAX_BODY_BYTES) {
      refuse();
      return;
    }
    const chunks: Buffer[] = [];
    let size = 0;
    stream
      .on('data', (chunk: Buffer) =>
        (size += chunk.length) > MAX_BODY_BYTES ? refuse() : chunks.push(chunk),
      )
      .on('end', () => resolve(chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)))
      .on('error', () => reject(new BadRequestException('The request broke off')));
  });
}

async function readBody(request: FastifyRequest, stream: Readable): Promise<unknown> {
  const { headers, routeOptions } = request;
  if (headers['content-type']?.startsWith('multipart/')) {
    throw new UnsupportedMediaTypeException(
      'Send the content itself as the body, not a form: curl --data-binary @FILE',
    );
  }
  const declaredBytes = Number(headers['content-length'] ?? 0);
  const { rawBody } = routeOptions.config;
  if (rawBody === 'stream') {
    checkUploadSize(declaredBytes);
    return new Upload(stream, 'idempotency-key' in headers);
  }
  const bytes = await collect(stream, declaredBytes);
  return rawBody === 'bytes' ? bytes : parseJson(bytes);
}

/** The route decides how a body is read, not the Content-Type, which scripts so often get wrong. */
export function readBodies(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', readBody);
}
