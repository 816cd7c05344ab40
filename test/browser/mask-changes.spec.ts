import { defaultCatalogue } from '#spectrum';
import { addLoud, raiseBand } from '../../libs/spectrum/test/default-compiled';
import { useServer } from '../support/server';
import { describeInBrowser, useDashboard } from './browser';

describeInBrowser('a mask change in the dashboard', () => {
  const server = useServer();
  const open = useDashboard(server);

  beforeAll(async () => {
    const catalogue = defaultCatalogue();
    addLoud(catalogue, 8);
    catalogue.masks['shaped-m2-750'] = raiseBand(catalogue.masks['shaped-m2-750'], 'DS3', -3);
    catalogue.masks['shaped-m2-1500'] = raiseBand(catalogue.masks['shaped-m2-1500'], 'DS1', 2);
    catalogue.criteria.minKbps['quad-adsl'].upstream[0] = 700;
    await server.api.push(catalogue);
  });

  it('is compared with the active version, and again before activation, first what protects less', async () => {
    const user = await open('/catalogues/2');
    await user.seesRow(/^Quad ADSL Upstream 500 m 768 ▼ 700/);
    await user.inspect('comparison');

    await user.press('Activate');
    await user.sees('loud is added, permissible at no length', user.dialog);
    expect(await user.dialog.locator('.notice').first().innerText()).toMatch(
      /^Protects less\s+1 criterion is lowered.*\s+shaped-m2-1500: the downstream mask rises by up to 2 dB in DS1/,
    );
    const masks = user.field('Changed mask', user.dialog);
    expect(await masks.inputValue()).toBe('shaped-m2-1500 downstream');
    await user.inspect('activation-diff');

    await masks.selectOption('shaped-m2-750 downstream');
    const curves = user.dialog.locator('.recharts-line-curve');
    await curves.nth(1).waitFor();
    const outlines = await curves.evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
    expect(new Set(outlines).size).toBe(2);
  });

  it("shows the neighbours' rates, and gives the reasons in Japanese", async () => {
    const user = await open('/catalogues/2?tab=rates');
    await user.field('Profile').selectOption('loud');
    await user.seesRow(/^m2-1100k-off Downstream ▼ ?37,856 \/ 44,608 ▼ ?18,176 \/ 26,656/);
    await user.sees('It harms a neighbour at ≥ 1,750 m');
    await user.inspect('neighbour-rates');

    await user.openTab('Compare with active');
    await user.press('日本語');
    await user.sees('shaped-m2-1500: 下りマスクが最大 2 dB 上がります（DS1、0.138 MHz）');
    await user.sees('隣接する m2-1100k-off の下り速度（キャビネットから 300 m）が 18176 kbit/s');
  });

  it('keeps the other representatives of a draft when one is unmarked, and makes none of a copy', async () => {
    const user = await open('/catalogues/draft?tab=profiles');
    await user.field('Representative: m2-640k-off').uncheck();
    await user.press('Duplicate: m2-1100k-off');
    await user.inspect('draft-representatives');
    const { text } = await user.download(() => user.press('Download'));
    expect(JSON.parse(text).profiles.map(({ representative }) => representative)).toEqual([
      ...Array(6).fill(true),
      false,
      undefined,
    ]);
    await user.openTab('Differences');
    await user.sees('m2-640k-off is no longer a representative');
  });
});
