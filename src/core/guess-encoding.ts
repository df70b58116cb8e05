import { supportedEncoding } from './encodings.ts';

const WESTERN = 'windows-1252';
const SAMPLE_SIZE = 65_536;
/** Statistics on fewer bytes than this only mislead. */
const ENOUGH_BYTES = 200;

/** The bytes of each encoding's everyday letters, narrowest first. */
const EVERYDAY: [encoding: string, letters: RegExp][] = [
  ['windows-1251', /[\xa8\xc0-\xdf]?[\xb8\xe0-\xff]+/g],
  ['euc-kr', /[\xa1\xb0-\xc8][\xa1-\xfe]/g],
  ['gbk', /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/g],
  ['shift_jis', /[\x81-\x83\x88-\x9f][\x40-\x7e\x80-\xfc]/g],
  ['euc-jp', /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/g],
  ['big5', /[\xa1-\xc6][\x40-\x7e\xa1-\xfe]/g],
];

function isHigh(byte: number): boolean {
  return byte >= 0x80;
}

/** The likeliest encoding of bytes that are not Unicode. */
export async function guessLegacyEncoding(bytes: Uint8Array): Promise<string> {
  const start = bytes.lastIndexOf(0x0a, bytes.findIndex(isHigh)) + 1;
  const sample = bytes.subarray(start, start + SAMPLE_SIZE);
  // Western text has an accented letter or two in a row, as in "ação". Other scripts have longer runs.
  const high = sample.filter(isHigh).length;
  const runs = sample.filter((byte, at) => isHigh(byte) && isHigh(sample[at + 1]) && isHigh(sample[at + 2])).length;
  // Half of Shift JIS is ASCII bytes, but kana start with one of two bytes that are rare otherwise.
  const kana = sample.filter((byte) => byte === 0x82 || byte === 0x83).length;
  if (runs + kana < high / 10) return WESTERN;

  // The ASCII of keys and keywords would vote for English, so only the other words are judged.
  const words = sample.filter((byte, index) => isHigh(byte) || isHigh(sample[index - 1]));
  const candidates = high < ENOUGH_BYTES ? byEverydayLetters(words) : await byStatistics(words);
  return candidates.find((name) => decodes(sample, name)) ?? WESTERN;
}

function byEverydayLetters(words: Uint8Array): string[] {
  const text = String.fromCharCode(...words);
  return EVERYDAY.filter(([, letters]) => !/[\x80-\xff]/.test(text.replace(letters, ''))).map(([name]) => name);
}

async function byStatistics(words: Uint8Array): Promise<string[]> {
  const { default: chardet } = await import('chardet');
  const names = chardet.analyse(words).flatMap(({ name }) => supportedEncoding(name) ?? []);
  return names.filter((name) => !name.startsWith('utf-'));
}

function decodes(sample: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(sample, { stream: true });
    return true;
  } catch {
    return false;
  }
}
