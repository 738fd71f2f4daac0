// Which kinds of definition a step may mean. Any keyword fits an action or a check, while a
// statement is a check after Then, and set-up after Given or When.
import type { Definition } from '../match/definitions.ts';
import type { StepKind } from '../model/feature.ts';
import { parseSentence, type Part, type Sentence } from './sentence.ts';
import { isPastForm, VERBS_OF_STATE } from './words.ts';

const verbOf = ({ parts }: Sentence): Part | undefined => parts.find(({ type }) => type === 'verb');
const hasWho = ({ parts }: Sentence): boolean => parts.some(({ type }) => type === 'who');

function tellsState(sentence: Sentence): boolean {
  const verb = verbOf(sentence);
  return (verb ? [verb] : sentence.parts).some(({ bases }) =>
    bases.some((base) => VERBS_OF_STATE.has(base)),
  );
}

/** `the post "1" is deleted`, but not `the app will throw "x"`. */
export function isStatement(text: string): boolean {
  const sentence = parseSentence(text);
  return !sentence || (tellsState(sentence) && verbOf(sentence)?.modal === undefined);
}

/** `the dialog is visible`, but not `there are no posts` or `the locale is "de"`, which set something up. */
function isPlainState(sentence: Sentence): boolean {
  const verb = verbOf(sentence);
  const rest = sentence.parts.slice(sentence.parts.indexOf(verb!) + 1);
  const isOfElement = !hasWho(sentence) && !sentence.parts.some(({ word }) => word === 'there');
  return isOfElement && verb?.word === 'be' && rest.length === 1 && /^\p{L}+$/u.test(rest[0]!.text);
}

/**
 * Whether a step, which has been read as `read`, may run the definition.
 * @param kind What the step's keyword comes to.
 */
export function mayMean(
  written: Sentence,
  read: Sentence,
  { keyword, package: source }: Pick<Definition, 'keyword' | 'package'>,
  kind: StepKind,
): boolean {
  const [verb, { modal, bases = [] } = {} as Partial<Part>] = [verbOf(written), verbOf(read)];
  const isCheck = keyword === 'Then' || (keyword === 'Define' && modal !== undefined);
  const isPlan = !isCheck && modal === 'will' && (verb?.modal ?? modal) === 'will';
  if (written.isExpectation) return isCheck || (read.isExpectation && keyword === 'Define');
  if (isCheck && bases.includes('see')) return true;
  if (verb?.modal && !isPlan) return isCheck || (kind !== 'Then' && verb.modal === modal);

  const isAction = hasWho(read) && !tellsState(read);
  if (kind === 'Then') {
    const isPast = verb ? verb.isPast : isPastForm(written.parts[0]?.word ?? '');
    const isOurs = source !== undefined && keyword === 'When' && !tellsState(read);
    const isSame = keyword === 'Define' && !isPast;
    return isCheck || isSame || ((isAction || isOurs) && !isPast);
  }
  if (!isCheck) return true;
  // A check never stands in for something that the step says is done.
  if (modal === undefined) return !tellsState(read) || kind === 'Any' || isPlainState(written);
  return !isAction && (kind === 'Any' || isPlainState(written));
}
