import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';

export default class Clerk extends Service {
  @tracked name = 'nobody';

  serve() {
    throw new Error('The real clerk was called.');
  }
}
