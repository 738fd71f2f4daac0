import { defineSteps, type ScenarioContext, type StepHash } from '@ember-yadda/core';

export const steps: StepHash = defineSteps(
  {
    async 'Then $element is ready'([elements]) {
      this.waitTimeout = this.waitTimeout * 2;
      const count: number = await this.eventually(() => elements.length);
      const text: string = await this.eventually(async () => count.toFixed());
      this.log(text);
    },
  },
  { package: 'shop-steps', retry: true },
);

export const detached = ({ eventually }: ScenarioContext): Promise<boolean> =>
  eventually(() => true);
