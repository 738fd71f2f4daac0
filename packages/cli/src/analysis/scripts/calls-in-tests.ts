// Finds the steps that the app's scripts run, and the labels that they map.
import type { Node } from 'oxc-parser';
import type { Place } from '../place.ts';
import type { Script } from './parse-script.ts';
import { nameOf, walk, withoutTypes } from './syntax-tree.ts';

/** Stands for a part of a text that is known only at run time. It reads as a variable. */
export const HOLE = '${?}';

export interface TextArgument {
  text: string;
  place: Place;
}

export const MAY_HAVE_CALLS = /\b(?:run|setLabel|labelMap)\b/;

function textOf(written: Node): string {
  const node = withoutTypes(written);
  if (node.type === 'Literal') return String(node.value);
  if (node.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked).join(HOLE);
  const isSum = node.type === 'BinaryExpression' && node.operator === '+';
  return isSum ? textOf(node.left) + textOf(node.right) : HOLE;
}

function calleeOf(written: Node): string {
  const node = withoutTypes(written);
  return node.type === 'MemberExpression'
    ? `${nameOf(node.object) ?? ''}.${nameOf(node.property)}`
    : (nameOf(node) ?? '');
}

const known = new WeakMap<Script, { runs: TextArgument[]; labels: TextArgument[] }>();

export function callsIn(script: Script): { runs: TextArgument[]; labels: TextArgument[] } {
  if (known.has(script)) return known.get(script)!;
  const calls = { runs: [] as TextArgument[], labels: [] as TextArgument[] };
  walk(script.program, (node) => {
    const first = node.type === 'CallExpression' && node.arguments[0];
    // Ember's run loop has a `run` too, which takes a function.
    if (!first || first.type.includes('Function')) return;
    const callee = calleeOf(node.callee);
    const argument = (): TextArgument => ({
      text: textOf(first),
      place: script.source.placeOf(first),
    });
    if (/(?:^|\.)run$/.test(callee)) calls.runs.push(argument());
    if (/(?:^|\.)setLabel$|^labelMap\.set$/.test(callee)) calls.labels.push(argument());
  });
  known.set(script, calls);
  return calls;
}
