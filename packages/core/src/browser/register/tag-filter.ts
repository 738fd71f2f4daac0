// `?tags=` in the page's URL.
import { compileTagExpression, type TagTest } from '../../shared/annotations/tag-expression.ts';
import type { Annotation } from '../../shared/model/feature.ts';
import { Failure } from '../../shared/events/failure.ts';
import { messageOf } from '../../shared/text/describe-value.ts';

export class TagFilter {
  readonly expression: string;
  #test: TagTest = () => false;
  #problem: string | undefined = 'No scenario matches it.';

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
    return this.#problem === undefined
      ? undefined
      : new Failure([{ text: `Tag filter: ${this.expression}` }], this.#problem);
  }
}

export function tagFilterIn(search: string): TagFilter | undefined {
  const expression = new URLSearchParams(search).get('tags')?.trim();
  return expression ? new TagFilter(expression) : undefined;
}
