// Knows what the clipboard holds. A page may not read it, so each way of writing to it is watched.
import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage, onEachPage, type Page } from '@ember-yadda/core/step-kit';
import { keepStandingIn, type StandIn } from './stand-ins.ts';

const texts = new WeakMap<ScenarioContext, string>();

export const readClipboard = (scenario: ScenarioContext): string => texts.get(scenario) ?? '';

export async function writeClipboard(scenario: ScenarioContext, text: string): Promise<void> {
  texts.set(scenario, text);
  await currentPage().setClipboard(text);
}

function selectedText(): string {
  const { value, selectionStart, selectionEnd } = document.activeElement as HTMLInputElement;
  const isInField = typeof selectionStart === 'number' && selectionStart !== selectionEnd;
  return isInField ? value.slice(selectionStart, selectionEnd!) : String(getSelection());
}

async function textIn(items: ClipboardItem[]): Promise<string> {
  const item = items.find(({ types }) => types.includes('text/plain'));
  return item ? (await item.getType('text/plain')).text() : '';
}

const itemsOf = (text: string): ClipboardItem[] => [
  new ClipboardItem({ 'text/plain': new Blob([text], { type: 'text/plain' }) }),
];

function standInForMethods(page: Page): void {
  const { scenario } = page;
  const writing =
    (read: (given: never) => string | Promise<string>): StandIn =>
    async (callOriginal, [given], isStub) => {
      try {
        await callOriginal();
      } catch (error) {
        // The browser wants a real click, which a simulated one stands for.
        if (isStub || (error as Error).name !== 'NotAllowedError') throw error;
      }
      texts.set(scenario, await read(given as never));
    };
  const reading =
    (give: (text: string) => unknown): StandIn =>
    (callOriginal, _args, isStub) =>
      isStub && !texts.has(scenario)
        ? callOriginal()
        : Promise.resolve(give(readClipboard(scenario)));
  const standIns = {
    writeText: writing(String),
    write: writing(textIn),
    readText: reading(String),
    read: reading(itemsOf),
  };
  for (const [name, standIn] of Object.entries(standIns))
    keepStandingIn(page, (view) => view.navigator.clipboard, name, standIn);
}

/** The app's listeners may put a text of their own in place of the selection. */
function noteCopy(event: ClipboardEvent, scenario: ScenarioContext): void {
  const { clipboardData } = event;
  if (selectedText() !== '') texts.set(scenario, selectedText());
  const setData = clipboardData?.setData.bind(clipboardData);
  if (clipboardData)
    clipboardData.setData = (format, data) => {
      if (/^text(?:\/plain)?$/i.test(format)) texts.set(scenario, data);
      setData!(format, data);
    };
}

onEachPage((page) => {
  const { scenario, patches, signal } = page;
  standInForMethods(page);
  for (const type of ['copy', 'cut'] as const)
    addEventListener(type, (event) => noteCopy(event, scenario), { capture: true, signal });
  patches.wrap(document, 'execCommand', (call, _self, [command]) => {
    if (String(command).toLowerCase() !== 'copy') return call();
    // Without a real click the browser refuses it, and sends no event.
    const init = { bubbles: true, cancelable: true, clipboardData: new DataTransfer() };
    return (
      call() ||
      ((document.activeElement ?? document.body).dispatchEvent(new ClipboardEvent('copy', init)),
      true)
    );
  });
});
