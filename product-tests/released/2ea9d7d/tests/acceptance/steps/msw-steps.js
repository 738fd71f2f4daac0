import steps from '@ember-yadda/steps';
import mswSteps from '@ember-yadda/steps-msw';
import probes from '../../yadda/steps/probes';

export default { ...steps, ...mswSteps, ...probes };
