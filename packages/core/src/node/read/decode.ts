// Bytes to text, in the encodings that editors save.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal } from './read-error.ts';

export interface Decoded {
  /** With `\n` line ends and no byte-order mark. */
  text: string;
  /** Whether the bytes were no kind of Unicode, so that Windows-1252 had to be assumed. */
  isGuess: boolean;
}

export function decode(source: string | Uint8Array): Decoded {
  if (typeof source === 'string') return { text: cleanUp(source), isGuess: false };
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength);
  const encoding = wideEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf8' : 'windows-1252');
  return { text: cleanUp(iconv.decode(bytes, encoding)), isGuess: encoding === 'windows-1252' };
}

function cleanUp(text: string): string {
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  return text.replace(/^\uFEFF+|\x1A$/g, '').replace(/\r\r\n|\r\n?/g, '\n');
}

/** By the byte-order mark, or else by the zero bytes that pad spaces, line ends and Latin letters. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^....0000$/.test(start)) return 'utf-32le';
  if (/^0000....$/.test(start)) return 'utf-32be';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';

  const sample = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(0) + zerosAt(1) <= sample.length / 16) return undefined;
  return zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be';
}

const NOT_TEXT = /\0/;

// Signs that Windows-1252 was the wrong guess: a byte that it leaves undefined, a UTF-8 sequence
// (so the file mixes encodings), or a run of accented letters, as Cyrillic or Chinese would give.
const NOT_WINDOWS_1252 = /\uFFFD|[ÂÃ][\u00A1-\u00BF]|â€|ï»¿|[À-ÖØ-öø-ÿ]{4}/;
const WESTERN_LANGUAGE =
  /^(?:af|an|ast|ca|da|de|en|es|et|fi|fr|ga|gl|ht|id|is|it|lu|nl|no|pt|sv)\b/;

/** Refuses text that is unlikely to be what its author saw. */
export function checkDecoding(lines: readonly string[], isGuess: boolean, language: string): void {
  const suspect = WESTERN_LANGUAGE.test(language) ? NOT_WINDOWS_1252 : /\P{ASCII}/u;
  const refuse = (pattern: RegExp, problem: string): void => {
    const index = lines.findIndex((line) => pattern.test(line));
    if (index < 0) return;
    const location = { line: index + 1, column: lines[index]!.search(pattern) + 1 };
    throw new Refusal(location, problem, 'Save the file as plain text in UTF-8.');
  };
  refuse(NOT_TEXT, 'The file holds a zero byte, so it is not text in a supported encoding.');
  if (isGuess) refuse(suspect, 'The encoding of this file is neither Unicode nor Windows-1252.');
}
