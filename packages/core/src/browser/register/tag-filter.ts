// `?tags=` in the page's URL.
import { compileTagExpression, type TagTest } from '../../shared/annotations/tag-expression.ts';
import type { Annotation } from '../../shared/model/feature.ts';
import { Failure } from '../../shared/events/failure.ts';
import { messageOf } from '../../shared/text/describe-value.ts';

/** The module and the test that fail for a filter. */
export const FILTER_TEST = ['Feature: Tag filter', 'Selects scenarios'] as const;

const KEPT_FROM_RUNNING =
  'None of the scenarios that match would run. Is another test marked .only, or is there a second filter?';

export class TagFilter {
  readonly expression: string;
  #test: TagTest = () => false;
  #problem: string | undefined = 'No scenario matches this tag expression.';

  constructor(expression: string) {
    this.expression = expression;
    try {
      this.#test = compileTagExpression(expression);
    } catch (error) {
      this.#problem = messageOf(error);
    }
  }

  admits(annotations: Annotation[]): boolean {
    const admitted = this.#test(annotations);
    if (admitted) this.#problem = undefined;
    return admitted;
  }

  /** Once all features are loaded: what is wrong with the filter, if anything. */
  failure(): Failure | undefined {
    return this.#problem === undefined ? undefined : this.failureToRun();
  }

  /** For a page that is left with no test. */
  failureToRun(): Failure {
    const place = { text: `Tag filter: ${this.expression}` };
    return new Failure([place], this.#problem ?? KEPT_FROM_RUNNING);
  }
}

export function tagFilterIn(search: string): TagFilter | undefined {
  const expression = new URLSearchParams(search).get('tags')?.trim();
  return expression ? new TagFilter(expression) : undefined;
}
