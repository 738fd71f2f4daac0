export { type Answer, type ApiMock, type Call, type Endpoint, type Gate } from './api/api-mock.ts';
export { isUrlOf, parseUrl, prefixesBefore, splitUrl } from './api/paths.ts';
export { apiStepsOf } from './definitions/api.ts';
export { recordStepsOf } from './definitions/records.ts';
export type { Association, Attributes, RecordStore } from './records/record-store.ts';
export { titleOf } from './records/record-type.ts';
export { sharedOptions } from './terms.ts';
