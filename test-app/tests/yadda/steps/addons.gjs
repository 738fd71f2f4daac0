/* eslint-disable ember/no-computed-properties-in-native-classes -- A step has to cover them too. */
// What the tests of starting the app, of its services, and of ember-intl and ember-window-mock run against.
import { defineSteps } from '@ember-yadda/core';
import { computed } from '@ember/object';
import { readOnly } from '@ember/object/computed';
import Route from '@ember/routing/route';
import Service, { service } from '@ember/service';
import { cached, tracked } from '@glimmer/tracking';
import { t } from 'ember-intl';
import mockedWindow from 'ember-window-mock';
import App from 'test-app/app';
import config from 'test-app/config/environment';

const starts = { count: 0, motto: undefined, currency: undefined };
const read = (path) => path.reduce((value, key) => value[key], config);

App.initializer({
  name: 'count-starts',
  initialize() {
    starts.count++;
    starts.motto = config.APP.motto;
  },
});

config.APP.currency = 'EUR';
App.instanceInitializer({
  name: 'read-through-a-helper',
  initialize: () => void (starts.currency = read(CURRENCY)),
});
const CURRENCY = ['APP', 'currency'];

class Cart extends Service {
  @tracked teas = [];
  @readOnly('teas.length') size;

  get first() {
    return this.teas[0];
  }

  @cached get last() {
    return this.teas.at(-1);
  }

  @computed('teas.length') get isEmpty() {
    return this.teas.length === 0;
  }

  async add({ tea }) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    if (!tea) throw new Error('No tea was named');
    this.teas = [...this.teas, tea];
  }
}

export default defineSteps({
  'Given variable starts is what the initializers have seen'() {
    const before = starts.count;
    this.variables.set('starts', {
      get more() {
        return starts.count - before;
      },
      get motto() {
        return starts.motto;
      },
      get currency() {
        return starts.currency;
      },
    });
  },

  'Given the app has a cart service'() {
    this.owner.register('service:cart', Cart);
  },

  'Then the $string service should have (\\w+) $json'(name, key, value) {
    this.assert.deepEqual(this.owner.lookup(`service:${name}`)[key], value);
  },

  async 'Then calling (\\w+) gives $string'(name, expected) {
    const outcome = this.variables.get(name)().then(String, String);
    const later = new Promise((resolve) => setTimeout(resolve, 0, 'nothing yet'));
    this.assert.strictEqual(await Promise.race([outcome, later]), expected);
  },

  /** As ember-intl's guide has it. */
  'Given the app loads its translations and sets English as it starts'() {
    class Application extends Route {
      @service intl;

      beforeModel() {
        this.intl.addTranslations('en-us', { hello: 'Hello' });
        this.intl.addTranslations('de', { hello: 'Hallo' });
        this.intl.setLocale(['en-us']);
      }
    }
    this.owner.register('route:application', Application);
    this.owner.register('template:index', <template>{{t "hello"}}</template>);
  },

  'Given the app restores its session as it starts'() {
    class Application extends Route {
      @service session;
      beforeModel = () => this.session.setup();
    }
    this.owner.register('route:application', Application);
  },

  'Given the route $string throws $string'(name, message) {
    class Broken extends Route {
      model = () => Promise.reject(new Error(message));
    }
    this.owner.register(`route:${name}`, Broken);
  },

  /** The script is the feature's own. */
  'When the app runs with its mocked window:\n$text'(script) {
    new Function('window', script)(mockedWindow);
  },
});
