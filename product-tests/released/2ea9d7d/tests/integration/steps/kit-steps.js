import shared from '../../yadda/steps';
import kit from '../../yadda/steps/kit';

export default { ...shared, ...kit };
