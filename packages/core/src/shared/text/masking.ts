// Keeps passwords and tokens out of messages and traces.

export const MASK = '*****';

const SECRET_NAME =
  /pass(?:word|wd|phrase|code)|(?:^|[^a-z])(?:pass|pwd)(?:$|[^a-z])|secret|api[-_]?key|(?:^|access|refresh|auth|id)[-_]?token/i;

/** Whether a field, a JSON key or a query parameter of this name holds a secret. */
export const isSecretName = (name: string): boolean => SECRET_NAME.test(name);

/** Masks the secret values in a query or in a form's body: `user=ann&password=x`. */
export function maskParameters(text: string): string {
  return text.replace(/(^|[?&#])([^?&#=]*)=[^&#]+/g, (whole, start: string, name: string) =>
    isSecretName(name.replace(/%5[BD]/gi, ' ')) ? `${start}${name}=${MASK}` : whole,
  );
}

export function maskUrl(url: string): string {
  const [, place = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url)!;
  return place.replace(/^([^/]*\/\/[^/:@]*:)[^/@]+@/, `$1${MASK}@`) + maskParameters(rest);
}
