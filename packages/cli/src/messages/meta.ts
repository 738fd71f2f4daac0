import { createRequire } from 'node:module';
import { arch, platform, release } from 'node:os';
import { version as protocolVersion, type Meta } from '@cucumber/messages';

export function describeThisMachine(): Meta {
  const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
  return {
    protocolVersion,
    implementation: { name: 'ember-yadda', version },
    runtime: { name: 'node.js', version: process.versions.node },
    os: { name: platform(), version: release() },
    cpu: { name: arch() },
  };
}
