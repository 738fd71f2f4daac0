import type { StepHash } from '@ember-yadda/core';
import { attributeChecks } from './definitions/attributes.ts';
import { browserChecks, browserSetup } from './definitions/browser.ts';
import { choiceActions, choiceChecks } from './definitions/checkboxes.ts';
import { componentActions, componentChecks, componentSetup } from './definitions/components.ts';
import { configSetup } from './definitions/config.ts';
import { debuggingSteps } from './definitions/debugging.ts';
import { dialogChecks, dialogSetup } from './definitions/dialogs.ts';
import { fileActions, fileChecks } from './definitions/files.ts';
import { formActions, formChecks } from './definitions/forms.ts';
import { httpSteps } from './definitions/http.ts';
import { keyboardActions, keyboardChecks } from './definitions/keyboard.ts';
import { listChecks } from './definitions/lists.ts';
import { pointerActions } from './definitions/pointer.ts';
import { presenceChecks } from './definitions/presence.ts';
import { stateActions, stateChecks } from './definitions/states.ts';
import { storageChecks, storageSetup } from './definitions/storage.ts';
import { surroundingsSetup } from './definitions/surroundings.ts';
import { textChecks } from './definitions/text.ts';
import { urlActions, urlChecks, urlSetup } from './definitions/urls.ts';
import { variableSteps } from './definitions/variables.ts';
import { waitingActions } from './definitions/waiting.ts';

export const givenSteps: StepHash = {
  ...configSetup,
  ...storageSetup,
  ...browserSetup,
  ...urlSetup,
  ...surroundingsSetup,
  ...componentSetup,
  ...dialogSetup,
};

export const whenSteps: StepHash = {
  ...urlActions,
  ...pointerActions,
  ...formActions,
  ...choiceActions,
  ...stateActions,
  ...fileActions,
  ...keyboardActions,
  ...waitingActions,
  ...componentActions,
};

export const thenSteps: StepHash = {
  ...urlChecks,
  ...presenceChecks,
  ...textChecks,
  ...attributeChecks,
  ...formChecks,
  ...choiceChecks,
  ...stateChecks,
  ...listChecks,
  ...fileChecks,
  ...keyboardChecks,
  ...storageChecks,
  ...browserChecks,
  ...componentChecks,
  ...dialogChecks,
  ...debuggingSteps,
};

export const opinionatedSteps: StepHash = { ...givenSteps, ...whenSteps, ...thenSteps };

export { httpSteps, variableSteps };

const steps: StepHash = { ...opinionatedSteps, ...variableSteps, ...httpSteps };

export default steps;
