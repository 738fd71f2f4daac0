import {
  clearLabels,
  composeSteps,
  currentScenario,
  defineSteps,
  deleteLabel,
  getLabel,
  hasLabel,
  labelMap,
  selectorFromLabel,
  setLabel,
  setupDictionary,
  setupYaddaOpinionated,
  type Annotations,
  type DataTable,
  type Dictionary,
  type Hooks,
  type LabelMatch,
  type ScenarioContext,
  type StepFunction,
  type StepHash,
  type StepInfo,
  type StepResult,
  type Terms,
} from '@ember-yadda/core';

declare module '@ember-yadda/core' {
  interface Terms {
    price: { cents: number };
    role: 'admin' | 'guest';
  }
}

const dictionary: Dictionary = {
  size: '(s|l)',
  code: /(\d+)/,
  on: ['(on)', () => true],
  n: Number,
};

const steps = defineSteps(
  {
    async 'Given $element has $integer $string at $price as $role'(
      match,
      count,
      text,
      price,
      role,
      table: DataTable,
    ) {
      const [[element], label, selector]: LabelMatch = match;
      const values: [number, string, number, Terms['role']] = [count, text, price.cents, role];
      const cells: string[][] = [...table.raw(), ...table.rows()];
      const rows: Record<string, string>[] = [...table.hashes(), table.rowsHash()];
      this.ctx['all'] = [element?.innerText, label, selector, values, cells, rows, this.server];
      this.variables.set('root', this.element.tagName).set('router', this.owner.lookup('a:b'));
      this.assert.ok(this.owner.resolveRegistration('config:environment'), this.step);
      this.strict = false;
      this.teardown(() => this.log('Done'));
      this.attach(new Uint8Array(), 'image/png');
      this.timeout(Infinity);
      await this.run('When I wait');
      this.skip('Later');
    },
    'Then $float $date $regexp $list $table $text $json $own'(
      float,
      date,
      regexp,
      list,
      table,
      text,
      json,
      own,
    ) {
      return [float, date, regexp, list, table, text, json, own] satisfies [
        number,
        Date,
        RegExp,
        string[],
        Record<string, string>[],
        string,
        unknown,
        boolean,
      ];
    },
  },
  { package: 'shop-steps', terms: { own: ['(yes|no)', (word: string) => word === 'yes'] } },
);

const step: StepFunction = function (this: ScenarioContext) {
  return this === currentScenario();
};
export const hash: StepHash = composeSteps(steps, { 'When a': step, 'When b': 'When a' });
export const factory: (assert: Assert) => number = composeSteps(
  (assert: Assert) => Number(assert),
  hash,
);
export const yaddaDictionary: { mine: true } = setupDictionary(
  { mine: true as const, define() {}, each() {} },
  dictionary,
);

export const annotations: Annotations = {
  locale(hooks: Hooks, value: string) {
    setupYaddaOpinionated(hooks);
    hooks.before((assert) => assert.ok(value));
    hooks.beforeEach(function () {
      this.log(value);
    });
    hooks.beforeStep(
      ({ keyword, text, line, definition }: StepInfo) =>
        keyword + text + line.toFixed() + definition,
    );
    hooks.afterStep((info, { status, error, duration }: StepResult) => [
      info,
      status satisfies 'passed' | 'failed' | 'skipped',
      error,
      duration.toFixed(),
    ]);
    hooks.afterEach(() => {});
    hooks.after(() => {});
  },
};

setLabel('Tab', '.tab');
clearLabels();
labelMap.set('Tab', '.tab').clear();
export const selectors: (string | undefined)[] = [
  getLabel('Tab'),
  labelMap.get('Tab'),
  selectorFromLabel('Tab'),
];
export const answers: boolean[] = [
  hasLabel('Tab'),
  deleteLabel('Tab'),
  labelMap.has('Tab'),
  labelMap.delete('Tab'),
];
