// One order from start to finish, on a line that it makes and removes again. With a server running:
//   FTTR_URL=http://127.0.0.1:3000 FTTR_TOKEN=… node dist/examples/order-flow.js
import { randomUUID } from 'node:crypto';
import { ApiError, createClient, dataOf } from '#client';

async function order(url: string, token: string): Promise<void> {
  const fttr = createClient(url, token);
  const orderId = `example-${randomUUID()}`;
  const path = { id: `${orderId}-line` };

  // Lines usually come from an import of the plant's records.
  await dataOf(fttr.PUT('/v1/lines/{id}', { params: { path }, body: { equivalentLengthM: 800 } }));
  try {
    const { selected, estimatedKbps } = await dataOf(
      fttr.POST('/v1/qualifications', { body: { lineId: path.id } }),
    );
    if (!selected || !estimatedKbps) throw new Error('No profile is permissible on this line');
    console.log(`Qualified for ${selected}, at about ${estimatedKbps.downstream} kbit/s downstream`);

    // With a key, a request whose answer was lost can be sent again: it acts once.
    const header = { 'Idempotency-Key': `${orderId}/provision` };
    for (const attempt of ['Provisioned', 'Sent again']) {
      const body = { orderId, profile: selected };
      const line = await dataOf(fttr.POST('/v1/lines/{id}/provision', { params: { path, header }, body }));
      console.log(`${attempt}: the line is ${line.verdict}, at version ${line.version}`);
    }

    // The masks to configure are those of the catalogue that the order was decided under.
    const history = await dataOf(fttr.GET('/v1/lines/{id}/history', { params: { path } }));
    const { catalogueVersion } = history.items.find((entry) => entry.orderId === orderId)!;
    const configuration = await dataOf(
      fttr.GET('/v1/catalogues/{version}/profiles/{id}/export', {
        params: { path: { version: String(catalogueVersion), id: selected }, query: { format: 'bbf-xml' } },
        parseAs: 'text',
      }),
    );
    console.log(
      `For the cabinet: ${configuration.length} bytes of NETCONF XML from catalogue ${catalogueVersion}`,
    );

    const released = await dataOf(
      fttr.POST('/v1/lines/{id}/release', { params: { path }, body: { orderId } }),
    );
    console.log(`Released: the line is ${released.verdict}`);
  } finally {
    await dataOf(fttr.DELETE('/v1/lines/{id}', { params: { path } }));
  }
}

const { FTTR_URL = 'http://127.0.0.1:3000', FTTR_TOKEN = '' } = process.env;
order(FTTR_URL, FTTR_TOKEN).catch((error: unknown) => {
  console.error(error instanceof ApiError ? `Refused with ${error.problem.status}: ${error.message}` : error);
  process.exitCode = 1;
});
