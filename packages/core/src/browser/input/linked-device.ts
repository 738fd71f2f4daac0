// Real input, from the browser itself.
import type { Link } from '../link/link.ts';
import { selectContent, type Device } from './device.ts';
import { namedKey } from './keys.ts';

export function linkedDevice(link: Link): Device {
  const keys: Device['keys'] = async (inputs) => void (await link.send(...inputs));
  return {
    isReal: true,
    keys,
    async pointer(inputs) {
      await link.send(...inputs.map((input) => ({ ...input, target: undefined })));
    },
    async replaceText(field, text) {
      selectContent(field);
      if (text !== '') return void (await link.send({ type: 'text', text }));
      const key = { type: 'key', ...namedKey('Delete') } as const;
      await keys([
        { ...key, held: [], action: 'down' },
        { ...key, held: [], action: 'up' },
      ]);
    },
  };
}
