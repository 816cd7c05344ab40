import { createRequire } from 'node:module';

// Most files need none of these, and loading them all would slow the start of every command.
const load = createRequire(__filename);

export const loadIconv = () => load('iconv-lite') as typeof import('iconv-lite');
export const loadYaml = () => load('yaml') as typeof import('yaml');
export const loadYauzl = () => load('yauzl') as typeof import('yauzl');
export const loadSaxes = () => load('saxes') as typeof import('saxes');
export const loadHtmlParser = () => load('htmlparser2') as typeof import('htmlparser2');
export const loadTar = () => load('tar') as typeof import('tar');
export const loadSsf = () => load('ssf') as typeof import('ssf');
