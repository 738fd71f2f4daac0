export { default } from './definitions/date-picker.ts';
