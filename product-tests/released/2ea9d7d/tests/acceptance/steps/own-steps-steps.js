// Steps that users have had to write, and that later ready-made ones could shadow.
import { currentScenario, defineSteps } from '@ember-yadda/core';
import shared from '../../yadda/steps';

const labelOrText = (value) => (Array.isArray(value) ? value[1] : value);
const noting =
  (name) =>
  (...values) =>
    void currentScenario().variables.set('ran', [name, ...values.map(labelOrText)].join(': '));

const own = {
  'When I click the $string link': noting('link'),
  'When I click $element (twice|again)': noting('repeat'),
  'When I (?:tap|follow) $element': noting('tap'),
  'When I press $string': noting('press'),
  'When I enter $string (?:in|into) $element': noting('enter'),
  'When I upload $string to $element': noting('upload'),
  'When I (reload .+)': noting('loose reload'),
  'When I wait (.+) seconds': noting('wait'),
  'When $integer minutes pass': noting('time'),
  'When (?:the user|she) (.+)': noting('third person'),
  'When I (.+) and then (.+)': noting('two actions'),
  'When within $element, (.+)': noting('within'),
  'When I click $element next to $element': noting('next to'),
  'Given I am (?:logged|signed) in as $role': noting('role'),
  'Given the basket is worth $price': noting('price'),
  'Then I see (.+)': noting('loose see'),
  "Then I (?:don't|cannot) see $element": noting('contraction'),
  'Then $element is (visible|disabled|checked)': noting('is'),
  'Then $element should be (empty|expanded|invalid)': noting('state'),
  'Then $element should contain $string': noting('contain'),
  'Then (.+) should come before (.+)': noting('order'),
  'Then the URL should (.+)': noting('loose URL'),
  'Define (.+) eventually': noting('define'),
  // These two fit what a ready-made phrase of the second edition fits.
  'When I hover (.+)': noting('loose hover'),
  'Then $element should be accessible': noting('own audit'),
  // A replacement and an alias, by the keys of this release.
  'When I go (back|forward)(?#v2)': noting('replaced'),
  'When I browse to $string': 'When I visit $string(?#v2)',
};

const ofPackage = defineSteps(
  {
    'When I swipe $element (left|right)(?#v2)': noting('second edition'),
    'When I visit "/about"(?#v3)': noting('third edition'),
  },
  { package: 'shop-steps' },
);

export default { ...shared, ...ofPackage, ...own };
