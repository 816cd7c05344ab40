import { example, useServer } from '../support/server';
import { describeInBrowser, useDashboard } from './browser';

describeInBrowser('a remediation in waves', () => {
  const server = useServer();
  const open = useDashboard(server);
  const profiles = async () => (await server.api.all('/v1/lines')).map((line) => line.assignedProfile);
  const tokyoTime = (inHours: number) =>
    new Date(Date.now() + (9 + inHours) * 3_600_000).toISOString().slice(11, 16);

  it('is planned, applied, paused, stopped by a rollback and undone', async () => {
    const { api } = server;
    const rows = ['a,East,E1', 'b,East,E1', 'c,East,E2', 'd,West,W1'].map(
      (row) => `${row},1800,shaped-m2-1500\n`,
    );
    await api.import(`id,exchange,cabinet,equivalent_length_m,assigned_profile\n${rows.join('')}`);
    const before = await profiles();
    const audit = await api.activate(await api.push(example('catalogue-ds1-plus-2db.json')));

    const user = await open(`/audits/${audit.id}`);
    await user.field('Limit where and when').check();
    await user.field('Exchanges').first().fill('East');
    await user.field('Lines an hour').fill('1');
    await user.field('Window opens').fill(tokyoTime(-1));
    user.expectsRefusal(422);
    await user.press('Preview remediation');
    await user.sees('must be a time of day');
    await user.field('Window closes').fill(tokyoTime(4));
    await user.field('Time zone').first().fill('Asia/Tokyo');
    await user.page.keyboard.press('Tab');
    await user.inspect('remediation-limits');
    await user.press('Preview remediation');
    await user.seesRow(/^Downstream 0 — 3 [\d,]+ kbit\/s/);
    await user.sees('One cabinet has 2 lines to move');
    await user.press('Move 3 lines');
    await user.sees('Keeping to its lines an hour');
    await user.sees('2 lines moved');

    await user.follow('Remediations');
    await user.follow(/\d\d:\d\d/, user.page.getByRole('row', { name: /Waiting/ }));
    await user.press('Pause');
    await user.sees('Paused');
    await user.press('Resume');
    await user.openTab('Cabinets to configure');
    await user.seesRow(/^E1 East 2$/);
    await user.inspect('remediation-waiting');

    await api.activate(1);
    await user.sees('stopped when catalogue 1 was activated');
    await user.press('Undo');
    await user.submit('Preview the undo');
    await user.seesRow(/^a m2-1100k-off Version 2 shaped-m2-1500 Version 1 \+[\d,]+ Would move$/);
    await user.inspect('remediation-undo');
    await user.press('Move 2 lines');
    await user.sees('2 lines restored');
    expect(await profiles()).toEqual(before);
    await user.follow('Its preview');
    await user.sees('This preview has been applied');
  });
});
