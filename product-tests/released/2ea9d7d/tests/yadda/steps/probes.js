// Steps that look at the browser without the kit, so that a ready-made step is not its own witness.
import { defineSteps } from '@ember-yadda/core';

const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'];
let hasFailed = false;

function describe(event) {
  const held = MODIFIERS.filter((name) => event[`${name}Key`]);
  const words = [event.isTrusted ? '' : 'simulated', event.type, ...held, event.key];
  return words.filter(Boolean).join(' ');
}

export default defineSteps({
  'Given the events $string are recorded'(types) {
    const events = (this.ctx.events = []);
    const recording = new AbortController();
    const options = { capture: true, signal: recording.signal };
    for (const type of types.split(' '))
      this.element.addEventListener(type, (event) => events.push(describe(event)), options);
    this.teardown(() => recording.abort());
  },

  'Then the recording is $string'(events) {
    this.assert.strictEqual(this.ctx.events.splice(0).join(', '), events);
  },

  // It does not wait, so it shows whether the step before it has.
  'Then $string reads $string at once'(selector, text) {
    this.assert.strictEqual(this.element.querySelector(selector).textContent, text);
  },

  'Then $string has been scrolled into view'(selector) {
    const { top, bottom } = this.element.querySelector(selector).getBoundingClientRect();
    this.assert.true(bottom > 0 && top < innerHeight);
  },

  'Then no animation is running'() {
    const states = this.element.getAnimations({ subtree: true }).map(({ playState }) => playState);
    this.assert.deepEqual(states, ['finished']);
  },

  'Then the scenario has an owner and no element'() {
    this.assert.deepEqual([typeof this.owner, this.element], ['object', undefined]);
  },

  'When the browser is asked'() {
    this.variables.set('browser', {
      size: [innerWidth, innerHeight],
      zone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
      now: new Date().toISOString(),
      waitTimeout: this.waitTimeout,
      pageSize: this.owner.resolveRegistration('config:environment').APP.pageSize,
    });
  },

  'Given a toast lies outside the test root'() {
    const toast = Object.assign(document.createElement('p'), { textContent: 'Toasted' });
    toast.dataset.testToast = '';
    toast.style = 'position: fixed; top: 0; z-index: 99999';
    document.body.append(toast);
    this.teardown(() => toast.remove());
  },

  'Given the dialog element is modal'() {
    this.element.querySelector('dialog').showModal();
  },

  'Given somebody will resume the test'() {
    // The global is there only during a pause.
    const timer = setInterval(() => globalThis.resumeTest?.(), 20);
    this.teardown(() => clearInterval(timer));
  },

  'Given a step that never ends': () => new Promise(() => {}),

  'Given a step that fails every other time'() {
    hasFailed = !hasFailed;
    if (hasFailed) return this.run('Then I should be authenticated');
  },

  'When the till prints $string'(text) {
    console.log(text);
    this.log('A remark');
    this.attach(text, 'text/plain');
  },

  'Then steht dort $string'(text) {
    return this.run(`Then I should see "${text}"`);
  },
});
