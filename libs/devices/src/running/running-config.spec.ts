import { lineOn, verify } from '../../test/cabinet';
import { configureCabinet } from '../cabinet/configure';
import { MAX_RUNNING_CONFIG_BYTES } from '../yang/reader';
import { RunningConfig } from './running-config';

const lines = [lineOn('ポート 1/1', 900)];
const xml = configureCabinet(lines, { format: 'bbf-xml' }).content;
const json = configureCabinet(lines).content;
const NETCONF = 'xmlns="urn:ietf:params:xml:ns:netconf:base:1.0"';
const replyOf = (body) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<rpc-reply ${NETCONF} message-id="1">${body}</rpc-reply>`;
const reply = replyOf(`<data>${xml}</data>`);
const [vdsl, interfaces] = xml.split(/(?=<interfaces)/);
const bodies = Object.entries(JSON.parse(json)).map(([key, value]) => JSON.stringify({ [key]: value }));
const ports = JSON.parse(json)['ietf-interfaces:interfaces'].interface;
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a running configuration', () => {
  it.each([
    ['a reply', reply],
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${reply.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', utf16(`\ufeff${reply}`)],
    ['UTF-16, big-endian and unmarked', utf16(json).swap16()],
    ['a whole session', `<hello ${NETCONF}/>]]>]]>\n${reply}]]>]]>${replyOf('<ok/>')}\n]]>]]>\n`],
    ['chunks', `\n#500\n${reply.slice(0, 500)}\n#9999\n${reply.slice(500)}\n##\n`],
    ['two replies', replyOf(`<data>${interfaces}</data>`) + replyOf(`<data>${vdsl}</data>`)],
    ['one reply twice', reply + reply],
    ["a client's own words", `DATA\n<data ${NETCONF}>${xml}</data>\n`],
    ['prefixes', vdsl.replace(/<(\/?)/g, '<$1v:').replace('xmlns=', 'xmlns:v=') + interfaces],
    ['no namespaces', xml.replace(/ xmlns="[^"]*"/g, '')],
    [
      'comments, CDATA and padding',
      xml.replace(/<psd-level>(\d+)/g, '<psd-level>\n <!-- c --><![CDATA[$1]]> '),
    ],
    ['a mount point', `<node xmlns="urn:acme"><name>a</name><root>${xml}</root></node>`],
    [
      'foreign modules',
      `${xml}<interfaces xmlns="urn:other"><interface><name>x</name><type>fastdsl</type></interface></interfaces>`,
    ],
    [
      'a warning',
      replyOf(`<rpc-error><error-severity>warning</error-severity></rpc-error><data>${xml}</data>`),
    ],
    ['RESTCONF', `{"ietf-restconf:data":${json}}`],
    ['HTTP headers', `HTTP/1.1 200 OK\r\nContent-Type: application/yang-data+json\r\n\r\n${json}`],
    ['two RESTCONF bodies', bodies.map((body) => `HTTP/1.1 200 OK\r\n\r\n${body}`).join('')],
    ['a list without its container', bodies[0] + JSON.stringify({ 'ietf-interfaces:interface': ports })],
    [
      "Ansible's result",
      JSON.stringify({
        stdout: `<data>${xml}</data>`,
        stdout_lines: xml.split('\n'),
        invocation: { module_args: { filter: '<vdsl xmlns="urn:bbf:yang:bbf-vdsl"><x/></vdsl>' } },
      }),
    ],
    [
      'state beside it',
      `${xml}<interfaces-state xmlns="urn:ietf:params:xml:ns:yang:ietf-interfaces"><interface><name>ポート 1/1</name></interface></interfaces-state>`,
    ],
    ['numbers as strings', json.replace(/: (-?\d+)/g, ': "$1"')],
    ['every member qualified', json.replace(/"(spectrum|psdmask|psd-level)"/g, '"bbf-vdsl:$1"')],
  ])('is read with %s', (_, document) =>
    expect(verify(document, lines).ports).toMatchObject([{ port: 'ポート 1/1', outcome: 'as-assigned' }]),
  );

  it.each([
    ['a JSON member given twice', json.replace('"psd-level"', '"psd-level": 1, "psd-level"')],
    ['a deactivated node', xml.replace('<psd-mask-ds>', '<psd-mask-ds inactive="inactive">')],
    ['a deactivated interface', xml.replace('<interface>', '<interface inactive="inactive">')],
    ['all interfaces deactivated', xml.replace('<interfaces ', '<interfaces inactive="inactive" ')],
  ])('does not pass a port with %s', (_, document) =>
    expect(verify(document, lines).ports).toMatchObject([{ outcome: 'cannot-judge' }]),
  );

  it.each([
    ['running-has-dtd', `<!DOCTYPE data [<!ENTITY a "b">]><data>${xml}&a;</data>`],
    ['running-has-dtd', `<!DOCTYPE data><data>${xml}</data>`],
    ['running-malformed', `<data>${xml}&a;</data>`],
    ['running-malformed', reply.slice(0, -12)],
    ['running-malformed', json.slice(0, -2)],
    ['running-malformed', json + json.slice(0, -2)],
    ['running-malformed', `${json}]`],
    ['running-too-deep', '<a>'.repeat(65)],
    ['running-too-deep', `${'{"a":'.repeat(65)}1${'}'.repeat(65)}`],
    ['running-too-many-nodes', `{"a":[${'0,'.repeat(1_000_000)}0]}`],
    ['running-too-large', new Uint8Array(MAX_RUNNING_CONFIG_BYTES + 1)],
    ['running-unreadable', ''],
    ['running-unreadable', 'id,port\n1,2\n'],
    ['running-without-ports', replyOf('<data/>')],
    ['running-is-error', reply + replyOf('<rpc-error><error-tag>access-denied</error-tag></rpc-error>')],
    ['running-is-error', '{"ietf-restconf:errors":{"error":[{"error-tag":"access-denied"}]}}'],
  ])('is refused as %s: %#', (code, document) =>
    expect(() => new RunningConfig(document)).toThrow(
      expect.objectContaining({ reason: expect.objectContaining({ code }) }),
    ),
  );
});
