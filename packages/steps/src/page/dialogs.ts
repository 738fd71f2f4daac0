// Stands in for `alert`, `confirm` and `prompt`, which would stop the page. From the start, since an
// unexpected one has to fail its step.
import { collapse, currentPage, onEachPage, quote, type Page } from '@ember-yadda/core/step-kit';
import { listPerScenario } from '../data/per-scenario.ts';
import { keepStandingIn } from './stand-ins.ts';

const KINDS = ['alert', 'confirm', 'prompt'] as const;
type Kind = (typeof KINDS)[number];

interface Reply {
  accepts: boolean;
  text?: string;
}

const repliesOf = listPerScenario<Reply>();
/** What each dialog has said. */
export const dialogsOf = listPerScenario<string>();

/** Not thrown, since the app might catch it. */
const fail = (message: string): void => reportError(new Error(message));

function answer(kind: Kind, message: string, { accepts, text }: Reply, suggestion = ''): unknown {
  const isTyped = kind === 'prompt' && accepts;
  if (text !== undefined && !isTyped && !message.includes(collapse(text)))
    fail(`Expected a dialog with ${quote(text)}, but the ${kind} says ${quote(message)}.`);
  if (kind === 'prompt') return accepts ? (text ?? String(suggestion)) : null;
  return kind === 'confirm' ? accepts : undefined;
}

function standInFor(kind: Kind, page: Page): void {
  keepStandingIn(
    page,
    (view) => view,
    kind,
    (callOriginal, args, isStub) => {
      const [said, suggestion] = args as (string | undefined)[];
      const message = collapse(String(said ?? ''));
      const reply = repliesOf(page.scenario).shift();
      dialogsOf(page.scenario).push(message);
      // The app's own stub answers what no step does.
      if (!reply && isStub) return callOriginal();
      if (!reply)
        fail(
          `The app opened an unexpected ${kind}: ${quote(message)}. Before this step, write:\n` +
            '  Given I will accept the next dialog\nor:\n  Given I will dismiss the next dialog',
        );
      return answer(kind, message, reply ?? { accepts: false }, suggestion);
    },
  );
}

onEachPage((page) => KINDS.forEach((kind) => standInFor(kind, page)));

export function replyToNextDialog(reply: Reply): void {
  const page = currentPage();
  const [replies, { step }] = [repliesOf(page.scenario), page.scenario];
  replies.push(reply);
  if (reply.text === undefined) return;
  page.scenario.teardown(() => {
    if (replies.includes(reply))
      page.doubt(
        `This step names a dialog's text, but no dialog has opened for it:\n  ${step}\nIf the dialog may stay away, leave the text out.`,
      );
  });
}
