// QUnit's page: a field for the tag filter, and failure messages that keep their layout.

const STYLE = `
  #qunit-tests .fail > .test-message { white-space: pre-wrap; font-family: monospace; }
  #ember-yadda-tags { display: inline-block; margin-right: 1em; }
`;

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
  form.append(label);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (field.value.trim()) params.set('tags', field.value.trim());
    else params.delete('tags');
    location.search = params.toString();
  });
  return form;
}

export function extendQUnitPage(): void {
  document.head.append(Object.assign(document.createElement('style'), { textContent: STYLE }));
  document.querySelector('#qunit-toolbar-filters')?.prepend(tagsForm());
}
