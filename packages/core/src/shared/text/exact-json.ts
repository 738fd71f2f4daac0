// JSON has whole numbers that JavaScript would silently round.

const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

function isRounded(token: string): boolean {
  if (!/^-?\d{16,}$/.test(token)) return false;
  const value = Number(token);
  return (
    !Number.isFinite(value) ||
    (Math.abs(value) < 1e21 ? String(value) !== token : BigInt(value) !== BigInt(token))
  );
}

export function roundedNumberIn(json: string): string | undefined {
  return json.match(TOKEN)?.find(isRounded);
}

/** `JSON.parse`, except that a whole number which would be rounded becomes a string of its digits. */
export function parseJson(json: string): unknown {
  const value: unknown = JSON.parse(json);
  if (!roundedNumberIn(json)) return value;
  return JSON.parse(json.replace(TOKEN, (token) => (isRounded(token) ? `"${token}"` : token)));
}
