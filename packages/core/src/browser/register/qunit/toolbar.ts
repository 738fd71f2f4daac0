// QUnit's page: a field for the tag filter, and failure messages that keep their layout.
// Each element is styled by itself. A content security policy may forbid a style element, and the
// app's own tests would find a constructed sheet among theirs.

const FAILURE_MESSAGE = '#qunit-tests .fail > .test-message';

function tagsForm(): HTMLFormElement {
  const params = new URLSearchParams(location.search);
  const field = Object.assign(document.createElement('input'), {
    name: 'tags',
    placeholder: '@smoke and not @slow',
    value: params.get('tags') ?? '',
  });
  const label = document.createElement('label');
  label.append('Tags: ', field);
  const form = Object.assign(document.createElement('form'), { id: 'ember-yadda-tags' });
  Object.assign(form.style, { display: 'inline-block', marginRight: '1em' });
  form.append(label);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (field.value.trim()) params.set('tags', field.value.trim());
    else params.delete('tags');
    location.search = params.toString();
  });
  return form;
}

function styleFailureMessages(nodes: Node[]): void {
  const messages = nodes.flatMap((node) =>
    node instanceof Element ? [...node.querySelectorAll<HTMLElement>(FAILURE_MESSAGE)] : [],
  );
  for (const { style } of messages)
    Object.assign(style, { whiteSpace: 'pre-wrap', fontFamily: 'monospace' });
}

export function extendQUnitPage(): void {
  const page = document.querySelector('#qunit');
  if (!page) return;
  styleFailureMessages([page]);
  new MutationObserver((records) =>
    styleFailureMessages(records.flatMap(({ addedNodes }) => [...addedNodes])),
  ).observe(page, { childList: true, subtree: true });
  document.querySelector('#qunit-toolbar-filters')?.prepend(tagsForm());
}
