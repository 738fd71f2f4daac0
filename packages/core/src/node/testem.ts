export { browserLink } from './link/middleware.ts';
