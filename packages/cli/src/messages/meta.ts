import { arch, platform, release } from 'node:os';
import { version as protocolVersion, type Meta } from '@cucumber/messages';
import { version } from '../command-line/version.ts';

export function describeThisMachine(): Meta {
  return {
    protocolVersion,
    implementation: { name: 'ember-yadda', version: version() },
    runtime: { name: 'node.js', version: process.versions.node },
    os: { name: platform(), version: release() },
    cpu: { name: arch() },
  };
}
