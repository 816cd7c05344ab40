import { Controller, type StreamableFile } from '@nestjs/common';
import {
  type AdminLogEntry,
  adminLogEntrySchema,
  type AdminLogFilter,
  adminLogFilterSchema,
  type AdminLogQuery,
  adminLogQuerySchema,
} from '#access/admin-log/admin-log.schema';
import { AdminLogService } from '#access/admin-log/admin-log.service';
import { type Page, pageSchema } from '#platform/page';
import { CSV_TYPE, csvDownload } from '../http/answer';
import { QueryOf } from '../http/inputs';
import { Route } from '../http/route';

@Controller('v1')
export class AdminLogController {
  constructor(private readonly log: AdminLogService) {}

  @Route('GET', 'admin-log', {
    id: 'listAdminLog',
    summary: 'List who did what, newest first',
    role: 'admin',
    returns: pageSchema(adminLogEntrySchema),
  })
  list(@QueryOf(adminLogQuerySchema) query: AdminLogQuery): Promise<Page<AdminLogEntry>> {
    return this.log.list(query);
  }

  @Route('GET', 'admin-log.csv', {
    id: 'exportAdminLog',
    summary: 'Export the administration log',
    role: 'admin',
    returns: [CSV_TYPE],
  })
  export(@QueryOf(adminLogFilterSchema) filter: AdminLogFilter): Promise<StreamableFile> {
    return csvDownload('admin-log.csv', this.log.csv(filter));
  }
}
