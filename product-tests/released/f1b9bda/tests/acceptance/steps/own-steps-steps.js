// Steps that users have had to write, and that later ready-made ones could shadow.
import shared from '../../yadda/steps';
import { noting } from '../../yadda/steps/noting';
import gherkin from '../../yadda/steps/own.steps';

const own = {
  'When I click $string': noting('click'),
  'When I (visit .+)': noting('loose visit'),
  'Then I (should see .+)': noting('loose see'),
  'When I fill in $element with $string': noting('fill in'),
  'When I go $direction': noting('go'),
  'Define (?:I )?(check|uncheck) (.+)': noting('define'),
  'Then $element is highlighted': noting('element'),
  'Then (.+) highlighted': noting('any words'),
  'When I hover $string': noting('bare quotes'),
  'When I select $string from $integer': noting('number'),
  'Then (.*link to.*)': noting('loose link'),
  'Given I sign in as $role with $field': noting('terms'),
};

// Some come first, so that a later package's identical key would replace them.
export default {
  'When I press the $string key': noting('key'),
  'When I drag $element to $element': noting('drag'),
  ...shared,
  ...own,
  ...gherkin,
};
