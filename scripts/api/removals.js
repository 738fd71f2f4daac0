function factsIn(snapshot) {
  return [...snapshot.matchAll(/^## (.*)\n\n```text\n([^]*?)\n```/gm)].flatMap(([, title, lines]) =>
    lines.split('\n').map((line) => `${title}: ${line}`),
  );
}

/** The facts of a release's snapshot that a later one has lost or changed. */
export function removals(released, later) {
  const kept = new Set(factsIn(later));
  return factsIn(released).filter((fact) => !kept.has(fact));
}
