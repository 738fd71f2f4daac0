import loadConfigFromMeta from '@embroider/config-meta-loader';

interface Config {
  modulePrefix: string;
  environment: string;
  locationType: string;
  rootURL: string;
  APP: Record<string, unknown>;
}

export default loadConfigFromMeta('shop') as unknown as Config;
