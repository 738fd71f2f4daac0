// Users' text in Markdown, where it has to stay text.
import { asPlainText } from './terminal-text.ts';
import { oneLine } from './wording.ts';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

export function escape(text: string): string {
  return oneLine(text.trim())
    .replace(/[\\`*_[\]|~#$]|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
    .replace(/[<>&]/g, (character) => ENTITIES[character]!);
}

export function link(text: string, url: string): string {
  const target = url.replace(/[\s<>()|\\]/g, (character) =>
    /[()]/.test(character)
      ? `%${character.charCodeAt(0).toString(16)}`
      : encodeURIComponent(character),
  );
  return `[${escape(text)}](${target})`;
}

/** In a fence that is longer than any within the text. */
export function fenced(text: string, language = 'text'): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${asPlainText(text)}\n${fence}`;
}
