// Steps that let a feature see what a step of @ember-yadda/steps did, where the page does not show it.
import { defineSteps } from '@ember-yadda/core';
import type Owner from '@ember/owner';
import Service from '@ember/service';
import { cancel, later } from '@ember/runloop';
import type RouterService from '@ember/routing/router-service';
import { getRootElement, resumeTest } from '@ember/test-helpers';
import { Response, type Server } from 'miragejs';
import config from 'test-app/config/environment';

function describe(event: Event): string {
  if (event instanceof KeyboardEvent) {
    const held = (['ctrl', 'alt', 'shift', 'meta'] as const).filter((name) => event[`${name}Key`]);
    return `${event.type} ${[...held, event.key].join('+')}`;
  }
  return event instanceof MouseEvent && event.button === 2 ? `${event.type} right` : event.type;
}

export default defineSteps({
  'Given variable events records $text'(types) {
    const events: string[] = [];
    this.variables.set('events', events);
    const listening = new AbortController();
    this.teardown(() => listening.abort());
    for (const type of types.split(', ')) {
      getRootElement().addEventListener(type, (event) => events.push(describe(event)), {
        capture: true,
        signal: listening.signal,
      });
    }
  },

  'Given variable config is the configuration'() {
    this.variables.set('config', config);
  },

  'Given variable (.+) is the $string service'(variable, name) {
    this.variables.set(variable, this.owner.lookup(`service:${name}`));
  },

  'Given the app has a clerk service'() {
    class Clerk extends Service {
      title = 'Clerk';
      get greeting() {
        return 'Hello';
      }
      serve() {}
    }
    (this.owner as unknown as Owner).register('service:clerk', Clerk);
  },

  'Given variable now is what the clocks say'() {
    const { Temporal } = globalThis as { Temporal?: { Now: { plainDateISO(): object } } };
    const day = new Date().toLocaleDateString('en-CA');
    this.variables.set('now', {
      date: `${day} ${new Date().getHours()}h`,
      others: [
        new Date(Date.now()).toLocaleDateString('en-CA'),
        new Intl.DateTimeFormat('en-CA').format(),
        Temporal?.Now.plainDateISO().toString() ?? day,
      ],
      given: new Date(0).getTime(),
      isDate: new Date() instanceof Date,
      time: Date.now(),
    });
  },

  async 'Given variable file is the file in $element'([[input]]) {
    const file = (input as HTMLInputElement).files![0]!;
    this.variables.set('file', { name: file.name, type: file.type, content: await file.text() });
  },

  'Given $element is soon (shown|hidden) by (Ember|a timer)'([[element]], state, scheduler) {
    const schedule = scheduler === 'Ember' ? later : setTimeout;
    schedule(() => (element!.hidden = state === 'hidden'), 30);
  },

  'Given the test is resumed once $element is shown'([[element]]) {
    setTimeout(() => {
      element!.hidden = false;
      resumeTest();
    }, 30);
  },

  async 'Then the step $string (?:remarks: $text|makes no remark)'(step, expected) {
    const remarks: string[] = [];
    const { log } = this;
    this.log = (remark) => remarks.push(remark);
    await this.run(step).finally(() => (this.log = log));
    this.assert.deepEqual(remarks, expected ? [expected] : []);
  },

  async 'Then the step $string fails'(step) {
    await this.assert.rejects(this.run(step));
  },

  'Given Ember polls for ever'() {
    let timer: ReturnType<typeof later>;
    const poll = () => (timer = later(poll, 50));
    poll();
    this.teardown(() => cancel(timer));
  },

  async 'Then a slow count reaches $integer by assertions'(goal) {
    let count = 0;
    await this.eventually(() => this.assert.strictEqual(++count, goal));
  },

  'When a step forgets to await a click on $element'(target) {
    void target.click();
  },

  async 'Then $element comes to say $string by assertions'(target, text) {
    await target.inspect((element) => this.assert.dom(element).hasText(text));
  },

  'Then a step forgets to await eventually'() {
    void this.eventually(() => new Promise((resolve) => setTimeout(resolve)));
  },

  async 'Then the step $string runs with the block in variable (.+)'(line, name) {
    await this.run(`${line}\n${this.variables.get(name) as string}`);
  },

  /** Teardowns run last first, so these steps see what the later steps' teardowns left. */
  'Given these steps pass once the later ones are undone:\n$list'(steps) {
    this.teardown(async () => {
      for (const step of steps) await this.run(step);
    });
  },

  'Given the route $string (?:redirects to $string|refuses to be entered)'(name, destination) {
    const router = this.owner.lookup('service:router') as RouterService;
    router.on('routeWillChange', (transition) => {
      if (transition.to?.name !== name || transition.isAborted) return;
      if (destination) router.transitionTo(destination);
      else transition.abort();
    });
  },

  'Given the API echoes requests'() {
    const server = this.server as Server;
    server.put('/echo', (_, { requestBody, requestHeaders }) => ({ requestBody, requestHeaders }));
    server.get('/broken', () => new Response(502, { 'Content-Type': 'application/json' }, '{oops'));
  },
});
