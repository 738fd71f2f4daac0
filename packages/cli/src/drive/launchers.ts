// The browsers of the app's testem config: whether they are there, and how to show them.
import type { Problem } from '../messages/run-writer.ts';

type Arguments = string[] | ((this: unknown, ...given: unknown[]) => string[]);

interface Launcher {
  name: string;
  settings: { exe?: string; protocol?: string; args?: Arguments };
}

export type Launchers = Record<string, Launcher>;

/** The part of testem's config that chooses among them. */
export interface LauncherConfig {
  get(key: string): unknown;
  getWantedLauncherNames(launchers: Launchers): string[];
}

const FAMILIES = [/^(?:headless )?(?:chrom|edge|brave)/i, /firefox/i];

const familyOf = (name: string): number => FAMILIES.findIndex((family) => family.test(name));

function offerFor(wanted: string, installed: Launcher[]): string {
  const twin = installed.find(({ name }) => familyOf(name) === familyOf(wanted));
  if (twin && familyOf(wanted) >= 0)
    return `${twin.name} is installed. To run it with the same arguments, add this to testem's config:\n  browser_paths: ${JSON.stringify({ [wanted]: twin.settings.exe })},`;
  const [other] = installed;
  if (!other) return 'No browser that testem knows is installed. Install Chrome or Firefox.';
  return `${other.name} is installed. To run it, put this in testem's config:\n  launch_in_ci: ${JSON.stringify([other.name])},`;
}

/** What keeps the config's browsers from starting. */
export function problemWith(launchers: Launchers, config: LauncherConfig): Problem | undefined {
  const installed = Object.values(launchers).filter(
    ({ settings }) => settings.protocol === 'browser',
  );
  const wanted = config.getWantedLauncherNames(launchers);
  const missing = wanted.filter((name) => !launchers[name.toLowerCase()]);
  const isTolerated = config.get('ignore_missing_launchers') && missing.length < wanted.length;
  if (missing[0] && !isTolerated)
    return { title: `Browser ${missing[0]} not found.`, details: offerFor(missing[0], installed) };
  if (wanted.length > 0) return undefined;
  return { title: 'Testem has no browser.', details: offerFor('', installed) };
}

export function showWindows(launchers: Launchers): void {
  const headed = (args: string[]): string[] => args.filter((one) => !/^--?headless\b/.test(one));
  for (const { settings } of Object.values(launchers)) {
    const { args } = settings;
    if (Array.isArray(args)) settings.args = headed(args);
    else if (args)
      settings.args = function (...given) {
        return headed(args.apply(this, given));
      };
  }
}

export function keepFirst(launchers: Launchers, config: LauncherConfig): void {
  const wanted = config.getWantedLauncherNames(launchers);
  const first = wanted.find(
    (name) => launchers[name.toLowerCase()]?.settings.protocol === 'browser',
  );
  if (first) config.getWantedLauncherNames = () => [first];
}
