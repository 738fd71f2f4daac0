// Submits a form as a person can.
import {
  currentPage,
  describeElement,
  isDisabled,
  selfOrSingle,
  whyHidden,
} from '@ember-yadda/core/step-kit';

function formOf(element: HTMLElement): HTMLFormElement {
  const own = element.closest('form') ?? (element as HTMLInputElement).form;
  return own ?? (selfOrSingle(element, 'form') as HTMLFormElement);
}

export async function submit(element: HTMLElement): Promise<void> {
  const form = formOf(element);
  const buttons = [...form.elements].filter(
    (one) => (one as HTMLButtonElement).type === 'submit',
  ) as HTMLElement[];
  const button = buttons.includes(element)
    ? element
    : (buttons.find((one) => !whyHidden(one)) ?? buttons[0]);
  if (button && isDisabled(button))
    throw new Error(`The form cannot be submitted: ${describeElement(button)} is disabled.`);
  const reason = whyHidden(form);
  if (reason) throw new Error(`The form is not shown: ${reason}.`);

  const events: Event[] = [];
  const listening = new AbortController();
  for (const type of ['click', 'invalid', 'submit'])
    form.getRootNode().addEventListener(type, (event) => events.push(event), {
      capture: true,
      signal: listening.signal,
    });
  try {
    // In either mode, `act` keeps a form that the app does not handle from ending the run.
    const page = currentPage();
    if (!button || whyHidden(button)) await page.act(() => form.requestSubmit(button), form);
    else await page.act(() => page.click(button));
  } finally {
    listening.abort();
  }
  const isHandled = events.some(
    ({ type, defaultPrevented }) => type === 'submit' || (type === 'click' && defaultPrevented),
  );
  const invalid = events.find(({ type }) => type === 'invalid')?.target as
    HTMLInputElement | undefined;
  if (invalid && !isHandled)
    throw new Error(
      `The browser has not submitted the form, since ${describeElement(invalid)} is not valid: ${invalid.validationMessage}`,
    );
}
