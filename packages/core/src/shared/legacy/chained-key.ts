// A chained step's signature, as people would write it.
const LOCALISED = /^\^\(\?:\\s\)\*\(\?:((?:\[[^\]]+\]|[^|()])+).*?\)\\s\+([^]*)$/;

/** `/^(?:\s)*(?:[Gg]iven|[Aa]nd)\s+I have $count apples/` gives `Given I have $count apples`. */
export function chainedKey(signature: string): string {
  const source = signature.slice(1, -1).replaceAll('\\/', '/');
  const [, keyword, pattern] = LOCALISED.exec(source) ?? [];
  return keyword ? `${keyword.replace(/\[(.)[^\]]*\]/g, '$1')} ${pattern}` : `Define ${source}`;
}
