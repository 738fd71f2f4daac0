// Creates or changes a record with what a feature can write, which a schema may want in another form.
import { currentPage, listOf } from '@ember-yadda/core/step-kit';
import type { Attributes } from '@ember-yadda/mock-steps';
import { fieldsOf, relationsOf, type Collection } from './collections.ts';

interface Issue {
  message: string;
  path?: (string | number | { key: string })[];
}

type Write = (values: Attributes) => Promise<Attributes>;

const pathOf = ({ path = [] }: Issue): string[] =>
  path.map((part) => (typeof part === 'object' ? part.key : String(part)));

/** The library logs the schema's objections, and throws without them. */
async function tryWriting(write: Write, values: Attributes): Promise<Attributes | Issue[]> {
  const { error } = console;
  let issues: Issue[] | undefined;
  const restore = currentPage().patches.replace(console, 'error', {
    value: (...args: unknown[]) =>
      Array.isArray(args[0]) ? (issues = args[0] as Issue[]) : error(...args),
  });
  try {
    return await write(values);
  } catch (thrown) {
    if (issues) return issues;
    throw thrown;
  } finally {
    restore();
  }
}

/** The other forms of a value, to try in turn. */
function otherForms(collection: Collection, key: string, value: unknown): unknown[] {
  if (key === 'id' && value === undefined) {
    const next = collection.all().reduce((most, { id }) => Math.max(most, Number(id) || 0), 0) + 1;
    return typeof collection.all().at(-1)?.['id'] === 'number' ? [next] : [String(next), next];
  }
  if (key === 'id' && typeof value === 'number') return [String(value)];
  if (key === 'id') return /^\d+$/.test(value as string) ? [Number(value)] : [];
  if (value === null && relationsOf(collection).has(key)) return [undefined];
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value) ? [new Date(value)] : [];
}

export async function writeTo(
  collection: Collection,
  title: string,
  given: Attributes,
  write: Write,
): Promise<Attributes> {
  const values = { ...given };
  const forms = new Map<string, unknown[]>();
  const firstIssues = new Map<string, Issue>();
  let result: Attributes | Issue[];
  while (Array.isArray((result = await tryWriting(write, values)))) {
    const keys = [...new Set(result.map((issue) => pathOf(issue)[0] ?? ''))];
    for (const issue of result)
      if (!firstIssues.has(pathOf(issue).join('.')))
        firstIssues.set(pathOf(issue).join('.'), issue);
    for (const key of keys)
      if (!forms.has(key)) forms.set(key, otherForms(collection, key, given[key]));
    const hopeless = [...firstIssues].filter(([path]) => {
      const [key = ''] = path.split('.');
      return keys.includes(key) && forms.get(key)!.length === 0;
    });
    if (hopeless.length > 0) {
      const lines = hopeless.map(([path, { message }]) => `  ${path || 'The record'}: ${message}`);
      throw new Error([`The schema of ${title} refuses this record:`, ...lines].join('\n'));
    }
    for (const key of keys) values[key] = forms.get(key)!.shift();
  }

  const known = [...new Set([...Object.keys(result), ...fieldsOf(collection)])].sort();
  const dropped = Object.keys(given).find((key) => !known.includes(key));
  if (dropped !== undefined)
    throw new Error(
      `${title} has no attribute "${dropped}", so its schema drops it. Its attributes: ${listOf(known)}.`,
    );
  return result;
}
