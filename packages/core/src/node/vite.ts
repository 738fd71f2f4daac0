export { emberYadda as default } from './bundlers/vite-plugin.ts';
