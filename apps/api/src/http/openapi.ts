import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { withSchemas } from './openapi-schemas';

export function openApiDocument(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('fttr')
    .setDescription('Selects permissible FTTR spectrum profiles for subscriber lines, and audits the plant.')
    .setVersion('1')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'token or JWT' })
    .build();
  return withSchemas(SwaggerModule.createDocument(app, base));
}

export function serveApiDocs(app: INestApplication, basePath: string): void {
  const servers = basePath ? [{ url: basePath }] : [];
  SwaggerModule.setup('docs', app, () => ({ ...openApiDocument(app), servers }), {
    raw: ['json'],
    jsonDocumentUrl: 'openapi.json',
    customSiteTitle: 'fttr API',
    swaggerOptions: { validatorUrl: null },
  });
}
