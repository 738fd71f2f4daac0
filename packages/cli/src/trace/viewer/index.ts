// Runs in the trace's page, after its data.
import { element } from './dom.ts';
import { entries, summary } from './stored.ts';
import { STYLES } from './styles.ts';
import { Viewer } from './viewer.ts';

document.head.append(element('style', {}, STYLES));
new Viewer(entries, summary);
