import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Act } from '#platform/act';
import { Hub, type Listener, type ListenerRequest, listenerRequestSchema, listenerSchema } from '#tmf645/hub';
import { TMF645_PATH } from '#tmf645/service-qualification.schema';
import { type Answer, located } from '../http/answer';
import { Acting, JsonBody, PathParam } from '../http/inputs';
import { TmfRoute } from './tmf-route';

@ApiTags('TMF645')
@Controller(`${TMF645_PATH}/hub`)
export class HubController {
  constructor(private readonly hub: Hub) {}

  @TmfRoute('POST', '', {
    id: 'registerListener',
    summary: 'Register a listener for TMF645 events',
    role: 'admin',
    writes: true,
    status: 201,
    returns: listenerSchema,
  })
  register(
    @Acting() act: Act,
    @JsonBody(listenerRequestSchema) request: ListenerRequest,
  ): Promise<Answer<Listener>> {
    return this.hub
      .register(act, request)
      .then((listener) => located(listener, `${TMF645_PATH}/hub/${listener.id}`));
  }

  @TmfRoute('DELETE', ':id', {
    id: 'unregisterListener',
    summary: 'Unregister a listener',
    role: 'admin',
    writes: true,
    status: 204,
  })
  unregister(@Acting() act: Act, @PathParam('id') id: string): Promise<void> {
    return this.hub.unregister(act, id);
  }
}
