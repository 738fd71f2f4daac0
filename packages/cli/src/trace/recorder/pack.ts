// Makes plain data of an attempt's records, for the command.
import { remember } from '../../storage/remember.ts';
import type { PageView, SentFile, SentTrace } from '../trace-data.ts';
import { hasLoaded, type PageFile } from './files.ts';
import type { PageCopy } from './page-copy.ts';
import type { StageRecord, ViewRecord } from './recording.ts';
import { SerializedPage } from './serialize.ts';

function toSentFile(file: PageFile): SentFile {
  const { name, url, kind } = file;
  const content = file.read?.();
  delete file.read;
  return { name, url, kind, content };
}

function filesOf(pages: Map<PageCopy, SerializedPage>): SentFile[] {
  const files = [...new Set([...pages.keys()].flatMap((copy) => [...copy.files]))];
  const urls = new Set([...files, ...pages.values()].flatMap(({ linkedUrls = [] }) => linkedUrls));
  return [
    ...files.map(toSentFile),
    ...[...urls].filter(hasLoaded).map((url): SentFile => ({ name: url, url, kind: 'linked' })),
  ];
}

export function pack(
  records: (StageRecord | undefined)[],
  keepsPages: boolean,
): SentTrace | undefined {
  const ran = records.filter((record) => record !== undefined);
  const passwords = [...new Set(ran.flatMap((record) => record.passwords))].filter(Boolean);
  if (!keepsPages || ran.length === 0) return passwords.length > 0 ? { passwords } : undefined;

  const serialized = new Map<PageCopy, SerializedPage>();
  const toView = ({ copy, marked, ...place }: ViewRecord): PageView => {
    const without = (missing: string): PageView => ({ ...place, page: { missing }, marked: [] });
    if (typeof copy === 'string') return without(copy);
    try {
      const ids = remember(serialized, copy, () => new SerializedPage(copy)).idsOf(marked);
      return { ...place, page: [...serialized.keys()].indexOf(copy), marked: ids };
    } catch (error) {
      // A trace must never change a verdict.
      return without(`The page could not be copied: ${String(error)}`);
    }
  };
  const stages = records.map((record) => {
    if (!record) return null;
    const { before, after, calls, waits, console } = record;
    return { before: toView(before), after: toView(after), calls, waits, console };
  });
  const pages = [...serialized.values()].map(({ page }) => page);
  return { passwords, kept: { stages, pages, files: filesOf(serialized) } };
}
