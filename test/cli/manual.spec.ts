import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, spawnFttr } from '../support/fttr-process';
import { Spawned } from '../support/running';
import { useServer } from '../support/server';

const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp('^```' + language + '\\n(.*?)^```', 'gms'))].map(([, code]) => code);

const server = useServer();

it("the README's walk-through does what its comments say", async () => {
  const outcomes = [
    [0, /4,?000 created|created\D+4,?000/i],
    [0, /shaped-m2-1500: the downstream mask rises by up to 2 dB.*violation +│ +128 │ +1279/s],
    [0, /completed, 4000 lines under catalogue 2.*violation +│ +1279/s],
    [0, /shaped-m2-1500, with the masks of version 1.*violation, outdated/s],
    [0, /completed.*moved +│ +[1-9]/s],
    [0, /m2-1100k-off, with the masks of version 2.*│ compliant +│/s],
    [0, /<name>dsl1\/5<\/name>(?:(?!<name>).)*m2-1100k-off/s],
    [1, /over-mask/],
    [0, /under catalogue 1.*outdated +│ +0 │/s],
  ];
  const results = [];
  for (const line of blocksOf('README.md', 'sh')[1].trim().split('\n')) {
    const [program, ...args] = line.replace(/ +#.*/, '').split(' ');
    expect(program).toBe('bin/fttr.js');
    const env = { FTTR_URL: server.api.url, FTTR_TOKEN: server.api.token };
    const { code, stdout } = await spawnFttr(args, env).result();
    results.push([code, stdout]);
  }
  expect(results).toEqual(outcomes.map(([code, output]) => [code, expect.stringMatching(output as RegExp)]));
});

it('the example of the library runs', async () => {
  const [example] = blocksOf('docs/rules.md', 'js');
  const node = new Spawned(process.execPath, ['--input-type=module', '--eval', example], { cwd: ROOT });
  expect(await node.result()).toEqual({ code: 0, stdout: 'shaped-m2-1000\n', stderr: '' });
});

it('the README lists every page, and every link between pages leads somewhere', () => {
  const pages = readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`);
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);

  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = ['README.md', ...pages].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});
