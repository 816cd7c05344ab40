import { ANY, answerBreaks, csvOf } from './answer-breaks';
import { openApiBreaks } from './openapi-breaks';
import { readRecording } from './recording';
import { surfaceBreaks } from './surface';

const { openapi, surface } = readRecording('e6c0544');

/** A copy, after an edit. */
function edited(original: object, edit: (copy: any) => unknown): any {
  const copy = JSON.parse(JSON.stringify(original));
  edit(copy);
  return copy;
}

describe('an answer', () => {
  const was = {
    id: '007',
    lossDb: 17,
    cabinet: null,
    at: ANY.time,
    items: [{ no: 1 }, { no: 2 }],
    warnings: [{ code: 'a' }],
    csv: csvOf('id,verdict\r\n007,compliant\r\n'),
  };
  const breaksAfter = (edit) => answerBreaks(was, edited({ ...was, at: new Date() }, edit), '');

  it.each([
    ['a field', (is) => (is.items[0].code = 'new')],
    ['a warning', (is) => is.warnings.unshift({ code: 'b' })],
    ['a trailing column', (is) => (is.csv = csvOf('id,verdict,port\r\n007,compliant,1\r\n'))],
  ])('may gain %s', (_, edit) => expect(breaksAfter(edit)).toEqual([]));

  it.each([
    ['.cabinet: was null, is missing', (is) => delete is.cabinet],
    ['.id: was "007", is 7', (is) => (is.id = 7)],
    ['.lossDb: was 17, is "17"', (is) => (is.lossDb = '17')],
    ['.lossDb: was 17, is 17.001', (is) => (is.lossDb = 17.001)],
    ['.at: was "<a time>", is null', (is) => (is.at = null)],
    ['.items: had 2 items, has 1', (is) => is.items.pop()],
    ['.items: had 2 items, has 3', (is) => is.items.push({ no: 2 })],
    ['.items[0].no: was 1, is 2', (is) => is.items.reverse()],
    ['.warnings: has lost {"code":"a"}', (is) => (is.warnings = [{ code: 'b' }])],
    [
      '.csv.csvRows[0][1]: was "verdict", is "port"',
      (is) => (is.csv = csvOf('id,port,verdict\n007,1,compliant')),
    ],
    ['.csv.csvRows[0][1]: was "verdict", is missing', (is) => (is.csv = csvOf('id\n007'))],
    ['.csv.csvRows: had 2 items, has 1', (is) => (is.csv = csvOf('id,verdict'))],
  ])('breaks with %s', (text, edit) => expect(breaksAfter(edit)).toContain(text));

  it('may gain a column ahead of the attributes, but keeps those', () => {
    const breaksOf = (text: string) =>
      answerBreaks(csvOf('id,note\nA,x', ['note']), csvOf(text, ['note']), '');
    expect(breaksOf('id,port,note\nA,1,x')).toEqual([]);
    expect(breaksOf('id,port\nA,1')).toEqual(['.attributeColumns: had 1 items, has 0']);
  });

  it('may have a text moved as the test moved it, and in no other way', () => {
    const moved = (text: string) => `${text}+1`;
    expect(['t', 't+1', 't+2'].map((is) => answerBreaks('t', is, '', moved).length)).toEqual([0, 0, 1]);
  });
});

describe('the OpenAPI document', () => {
  const breaksAfter = (edit) =>
    openApiBreaks(
      openapi,
      edited(openapi, ({ paths, components: { schemas } }) =>
        edit({ paths, list: paths['/v1/lines'].get, line: schemas.Line, input: schemas.LineInput }),
      ),
    );

  it.each([
    ['a route', ({ paths }) => (paths['/v1/new'] = paths['/v1/lines'])],
    ['an optional parameter', ({ list }) => list.parameters.push({ in: 'query', name: 'new', schema: {} })],
    ['an optional input', ({ input }) => (input.properties.port = { type: 'string' })],
    ['a wider input', ({ input }) => (input.properties.id = { type: ['string', 'number'] })],
    ['a field in an answer', ({ line }) => line.required.push('port') && (line.properties.port = {})],
    ['an enum value in an answer', ({ line }) => line.properties.verdict.enum.push('new')],
  ])('may gain %s', (_, edit) => expect(breaksAfter(edit)).toEqual([]));

  it.each([
    ['GET /v1/summary: is gone', ({ paths }) => delete paths['/v1/summary']],
    ['GET /v1/lines query q: is gone', ({ list }) => list.parameters.shift()],
    ['GET /v1/lines: now requires query q', ({ list }) => (list.parameters[0].required = true)],
    ['GET /v1/lines: now needs admin', ({ list }) => (list['x-role'] = 'admin')],
    ['GET /v1/lines 200: is gone', ({ list }) => delete list.responses[200]],
    ['GET /v1/lines 200.items[].cabinet: is gone', ({ line }) => delete line.properties.cabinet],
    ['200.id: may now be absent', ({ line }) => line.required.shift()],
    ['200.id: was string, is string or null', ({ line }) => (line.properties.id.type = ['string', 'null'])],
    ['200.version: was integer, is number', ({ line }) => (line.properties.version.type = 'number')],
    ['200.verdict: has lost the value unassigned', ({ line }) => line.properties.verdict.enum.pop()],
    ['body: now requires id', ({ input }) => (input.required = ['id'])],
    ['body.lossDb: is gone', ({ input }) => delete input.properties.lossDb],
    [
      'body.lossDb: was number or null, is number',
      ({ input }) => (input.properties.lossDb = { type: 'number' }),
    ],
    ['body.id: maxLength fell to 5', ({ input }) => (input.properties.id.maxLength = 5)],
    ['body.id: minLength rose to 5', ({ input }) => (input.properties.id.minLength = 5)],
    ['body.id: has a new pattern', ({ input }) => (input.properties.id.pattern = '^L')],
    ['body.id: takes only listed values', ({ input }) => (input.properties.id.enum = ['L'])],
  ])('breaks with %s', (text, edit) =>
    expect(breaksAfter(edit)).toContainEqual(expect.stringContaining(text)),
  );
});

describe('commands and exports', () => {
  const breaksAfter = (edit) => surfaceBreaks(surface, edited(surface, edit));
  const required = (parent: string) => ({ kind: 'argument', parent, isRequired: true });

  it('may gain a command with its own required argument, a flag and a choice', () => {
    const breaks = breaksAfter((is) => {
      is['fttr new'] = { kind: 'command' };
      is['fttr new argument 1'] = required('fttr new');
      is['fttr audit --new'] = { kind: 'switch', parent: 'fttr audit' };
      is['fttr export --format'].choices.push('new');
    });
    expect(breaks).toEqual([]);
  });

  it.each([
    ['fttr token create --expires: is gone', (is) => delete is['fttr token create --expires']],
    ['fttr audit --json: was switch, is command', (is) => (is['fttr audit --json'].kind = 'command')],
    ['fttr export --format: takes only bbf-json, bbf-xml', (is) => is['fttr export --format'].choices.pop()],
    [
      'fttr audit argument 1: is now required',
      (is) => (is['fttr audit argument 1'] = required('fttr audit')),
    ],
    ['fttr/rules VERDICTS: was object, is type', (is) => (is['fttr/rules VERDICTS'].kind = 'type')],
    ['fttr/rules Verdict: is gone', (is) => delete is['fttr/rules Verdict']],
    ['fttr/spectrum InvalidInputError.at: is gone', (is) => delete is['fttr/spectrum InvalidInputError.at']],
  ])('break with %s', (text, edit) => expect(breaksAfter(edit)).toEqual([text]));
});
