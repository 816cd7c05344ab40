import { Controller } from '@nestjs/common';
import { type Summary, summarySchema } from '#provisioning/plant/plant.schema';
import { PlantService } from '#provisioning/plant/plant.service';
import { Route } from '../http/route';

@Controller('v1/summary')
export class SummaryController {
  constructor(private readonly plant: PlantService) {}

  @Route('GET', '', {
    id: 'getSummary',
    summary: 'Count the lines by verdict',
    role: 'viewer',
    returns: summarySchema,
  })
  get(): Promise<Summary> {
    return this.plant.summary();
  }
}
