export async function secondsFor(work) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function printMedian(name, values, digits = 3) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(digits),
  );
  console.log(`${name}: ${middle}\n  from ${least} to ${most}, of ${values.length}`);
}

/** Times two things in turn, swapping which goes first, and prints the median of `subject / baseline`. */
export async function compare(name, pairs, subject, baseline) {
  const ratios = [];
  for (let pair = 0; pair < pairs; pair++) {
    const seconds = new Map();
    for (const work of pair % 2 === 0 ? [subject, baseline] : [baseline, subject]) {
      seconds.set(work, await secondsFor(work));
    }
    ratios.push(seconds.get(subject) / seconds.get(baseline));
    console.log(
      `${name} ${pair + 1}: ${seconds.get(subject).toFixed(2)} s against ${seconds.get(baseline).toFixed(2)} s`,
    );
  }
  printMedian(`${name} ratio`, ratios);
}
