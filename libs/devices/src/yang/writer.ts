import { namespaceOf } from './node';

export const YANG_FORMATS = ['bbf-json', 'bbf-xml'] as const;
export type YangFormat = (typeof YANG_FORMATS)[number];

/** Marks a node that must take the place of the device's own. JSON cannot say so, and drops the mark. */
export const REPLACE = Symbol('replace');

/** As in RFC 7951. A list's key comes first in its entries, as XML requires. */
export interface YangData {
  [REPLACE]?: true;
  [name: string]: string | number | YangData | YangData[];
}

const REPLACE_ATTRIBUTES = ' xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace"';

const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const xmlLines = (data: YangData, indent: string): string[] =>
  Object.entries(data).flatMap(([key, content]) => {
    const [name, module] = key.split(':').reverse() as [string, string?];
    const start = `${indent}<${name}${module ? ` xmlns="${namespaceOf(module)}"` : ''}`;
    return [content]
      .flat()
      .flatMap((value) =>
        typeof value === 'object'
          ? [
              `${start}${value[REPLACE] ? REPLACE_ATTRIBUTES : ''}>`,
              ...xmlLines(value, `${indent}  `),
              `${indent}</${name}>`,
            ]
          : [`${start}>${escapeXml(String(value))}</${name}>`],
      );
  });

/** RFC 7951 JSON, or what goes inside the `<config>` of a NETCONF `<edit-config>`. */
export function yangDocument(
  data: YangData,
  format: YangFormat,
  baseName: string,
): { content: string; mediaType: string; fileName: string } {
  const [encoding, text] =
    format === 'bbf-json' ? ['json', JSON.stringify(data, null, 2)] : ['xml', xmlLines(data, '').join('\n')];
  return {
    content: `${text}\n`,
    mediaType: `application/yang-data+${encoding}`,
    fileName: `${baseName}.${encoding}`,
  };
}
