import { FormatError } from './errors.ts';

/** Windows-1252 differs from Latin-1 in these 32 codes. Node 20's own decoder gets them wrong. */
const WINDOWS_128_TO_159 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * The text of a file saved as UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
 * Every line of the result ends in a plain `\n`.
 */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const text = order ? decodeUtf16(bytes, order) : decodeEightBit(bytes);
  if (text.includes('\0')) {
    throw new FormatError('This is not text in UTF-8, UTF-16 or Windows-1252.');
  }
  return text
    .replaceAll('\ufeff', '')
    .replace(/\r\r\n|\r\n?|[\x85\u2028\u2029]/g, '\n')
    .replaceAll('\x1a', ''); // DOS editors end a file with Ctrl-Z.
}

function utf16Order(bytes: Uint8Array): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';

  // With no mark, the high byte of each Latin letter or digit gives the order away: it is zero.
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) * 8 <= sample.length) return undefined;
  return odd > even ? 'little' : 'big';
}

function decodeUtf16(bytes: Uint8Array, order: 'little' | 'big'): string {
  return new TextDecoder(order === 'little' ? 'utf-16le' : 'utf-16be').decode(bytes);
}

function decodeEightBit(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return marked ? new TextDecoder().decode(bytes) : decodeWindows1252(bytes);
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (code) => WINDOWS_128_TO_159.charAt(code.charCodeAt(0) - 128));
}
