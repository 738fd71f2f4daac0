// Where the app is, and how it came there.
import { maskUrl } from '../../../shared/text/masking.ts';
import { testHelpers } from '../../dom/test-root.ts';

interface Transition {
  isAborted?: boolean;
  isIntermediate?: boolean;
  queryParamsOnly?: boolean;
  intent?: { url?: string };
  to?: { name: string } | null;
}

export interface RouterService {
  on?(event: string, listener: (transition: Transition) => void): unknown;
}

export class RouteLog {
  #router: RouterService | undefined;
  /** The latest transition last, after those that were redirected on the way to it. */
  #transitions: Transition[] = [];
  #hasArrived = true;
  #isInterrupted = false;

  /** None before the app has visited one. */
  get url(): string | undefined {
    try {
      return testHelpers().currentURL() || undefined;
    } catch {
      // This is no application test, its set-up has failed, or the app has ended.
      return undefined;
    }
  }

  get hasVisited(): boolean {
    return this.#router !== undefined;
  }

  /** `/admin → /login` */
  get redirect(): string | undefined {
    const stops = this.#transitions.map(destinationOf);
    if (stops.length < 2) return undefined;
    const { url } = this;
    if (this.#hasArrived && url) stops[stops.length - 1] = maskUrl(url);
    return stops.join(' → ');
  }

  /** Where a transition was going that has failed, has been aborted, or is still under way. */
  get unreached(): string | undefined {
    return this.#hasArrived ? undefined : destinationOf(this.#transitions.at(-1)!);
  }

  follow(router: RouterService | undefined): void {
    this.noteAction();
    if (router === this.#router) return;
    this.#router = router;
    router?.on?.('routeWillChange', (transition) => this.#begin(transition));
    router?.on?.('routeDidChange', (transition) => {
      if (transition === this.#transitions.at(-1) && !transition.isAborted) this.#hasArrived = true;
    });
  }

  /** A transition that a person's action cuts off has not been redirected. */
  noteAction(): void {
    this.#isInterrupted = true;
  }

  #begin(transition: Transition): void {
    const { isAborted, isIntermediate, queryParamsOnly, to } = transition;
    if (isAborted || isIntermediate || queryParamsOnly || !to) return;
    if (this.#transitions.includes(transition)) return;
    if (this.#hasArrived || this.#isInterrupted) this.#transitions = [];
    this.#transitions.push(transition);
    this.#hasArrived = this.#isInterrupted = false;
  }
}

/** A link names a route, whose URL is not known until its models are. */
function destinationOf({ intent, to }: Transition): string {
  return intent?.url ? maskUrl(intent.url) : `the route "${to?.name}"`;
}
