import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';
import { Authenticator } from '#access/authenticator';
import { createFirstToken } from '#access/token.store';
import { loadConfig, type ServerConfig } from '#platform/config';
import { Database } from '#platform/database/database';
import { migrate } from '#platform/database/migrate';
import { createLog } from '#platform/log';
import { Queue } from '#platform/queue/queue';
import { CatalogueService } from '#provisioning/catalogues/catalogue.service';
import { ApiModule } from './api.module';
import { serveDashboard } from './dashboard/dashboard';
import { createHttpAdapter } from './http/http-adapter';
import { openApiDocument, serveApiDocs } from './http/openapi';

const DRAIN_MS = 10_000;

export interface RunningApi {
  /** With FTTR_BASE_PATH. */
  url: string;
  /** Set on a database's very first start without FTTR_ADMIN_TOKEN. It cannot be shown again. */
  firstAdminToken: string | null;
  /** Answers the requests in progress, then disconnects. */
  close(): Promise<void>;
}

async function drain(app: NestFastifyApplication): Promise<void> {
  const server = app.getHttpServer();
  // A keep-alive connection that was busy a moment ago would otherwise stay open until it timed out.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await app.getHttpAdapter().close();
  clearInterval(sweep);
  clearTimeout(deadline);
  await app.close();
}

/** Migrates, stores the default catalogue if there is none, and listens. It runs no tasks: see `startWorker`. */
export async function startApi(config: ServerConfig): Promise<RunningApi> {
  await migrate(config.databaseUrl);
  const app = await NestFactory.create<NestFastifyApplication>(
    ApiModule.forRoot(config),
    createHttpAdapter(createLog(config), config),
    { logger: false, abortOnError: false, bodyParser: false },
  );
  try {
    serveApiDocs(app, config.basePath);
    serveDashboard(app.getHttpAdapter().getInstance(), config, app.get(Authenticator).oidc);
    await app.get(CatalogueService).seed();
    app.get(Queue).warmUp('audits');
    await app.listen(config.port, config.host);
    // Only now, so that a start that fails does not use up the one showing of the token.
    const firstAdminToken = config.adminToken ? null : await createFirstToken(app.get(Database));
    return { url: (await app.getUrl()) + config.basePath, firstAdminToken, close: () => drain(app) };
  } catch (error) {
    await app.close();
    throw error;
  }
}

/** The OpenAPI document, without a server or a database. */
export async function describeApi(): Promise<OpenAPIObject> {
  const config = { ...loadConfig({}), databaseUrl: '' };
  const adapter = createHttpAdapter(createLog(config), config);
  return openApiDocument(
    await NestFactory.create(ApiModule.forRoot(config), adapter, { preview: true, logger: false }),
  );
}
