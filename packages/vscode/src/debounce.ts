const PAUSE = 300;

/** Does the work once the calls have paused. */
export function debounce(work: () => unknown): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, PAUSE);
  };
}
