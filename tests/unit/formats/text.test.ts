import { expect, test } from 'vitest';
import { FormatError } from '../../../src/formats/errors.ts';
import { decodeText } from '../../../src/formats/text.ts';

const TEXT = 'o Lierre “é” €\nv 1 2 3\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from('o Lierre \x93\xe9\x94 \x80\nv 1 2 3\n', 'latin1')],
  ['CRLF and Ctrl-Z', Buffer.from(`${TEXT.replaceAll('\n', '\r\n')}\x1a`)],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('decodes %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('refuses binary data', () => {
  expect(() => decodeText(new Uint8Array([137, 80, 78, 71, 0, 0, 0, 13]))).toThrow(/not text/);
});

test('an error is one line, and names the line of the file', () => {
  const error = new FormatError('Bad\n\x1bword.', 3);
  expect([error.message, error.line]).toEqual(['Line 3: Bad word.', 3]);
});
