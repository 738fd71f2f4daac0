export { emberYadda as default } from './build/vite-plugin.ts';
