export const STYLES = `
:root {
  color-scheme: light dark;
  --line: light-dark(#d5d9de, #3a3f46);
  --faint: light-dark(#57606a, #a3acb7);
  --ground: light-dark(#f3f4f6, #1b1e22);
  --chosen: light-dark(#dbeafe, #1e3a5f);
  --red: light-dark(#b91c1c, #ff8a80);
  --green: light-dark(#166534, #6fdd8b);
  --amber: light-dark(#854d0e, #e3b341);
}
* { box-sizing: border-box }
[hidden] { display: none !important }
body {
  display: grid; grid-template: auto minmax(0, 1fr) / clamp(280px, 27%, 440px) minmax(0, 1fr);
  height: 100vh; margin: 0; font: 14px/20px system-ui, sans-serif;
}
h1, h2, h3, h4, p, pre { margin: 0 }
h1 { font-size: 16px }
h2, h3, h4 { font-size: 12px; color: var(--faint) }
pre, .call, .address { font: 12px/18px ui-monospace, monospace; overflow-wrap: anywhere }
pre { white-space: pre-wrap }
small { color: var(--faint); font-size: 12px; white-space: nowrap }
.passed, [data-status] > [role=img] { color: var(--green) }
h1.failed, .call.failed b, [data-status]:not([data-status=passed]) > [role=img] { color: var(--red) }
[role=option][role]:is([data-status=flaky], [data-status=retried], [data-status$=expected]) > [role=img] { color: var(--amber) }
[role=option][data-status=skipped], [role=option][role][data-status=skipped] > [role=img] { color: var(--faint) }

header {
  grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: 0 12px; align-items: baseline;
  padding: 8px 12px; border-bottom: 1px solid var(--line);
}
header > small { margin-left: auto }
.notes { flex-basis: 100%; max-height: 6em; overflow: auto; color: var(--amber); white-space: pre-wrap }
main .notes { flex: none }
main .notes p { padding: 2px 12px }

nav { display: flex; flex-direction: column; border-right: 1px solid var(--line) }
nav input { margin: 8px; padding: 4px 8px; font: inherit }
nav h2 { padding: 8px 12px 4px; border-top: 1px solid var(--line) }
[role=listbox] { overflow: auto; outline: none }
#Scenarios { flex: none; max-height: 38% }
#Steps { flex: 1 }
[role=option] {
  display: flex; flex-wrap: wrap; gap: 0 8px; align-items: baseline; padding: 5px 12px; cursor: pointer;
  content-visibility: auto; contain-intrinsic-height: auto 36px;
}
[role=option]:hover { background: var(--ground) }
[role=option][aria-selected=true] { background: var(--chosen) }
[role=listbox]:focus-visible [aria-selected=true] { outline: 2px solid #3b82f6; outline-offset: -2px }
[role=option] > [role=img] { width: 12px }
.text { flex: 1; min-width: 0; overflow-wrap: anywhere }
.below { flex-basis: 100%; padding-left: 20px; white-space: normal }
.badge { padding: 0 6px; border-radius: 8px; background: #b91c1c; color: white }

main { display: flex; flex-direction: column; min-height: 0 }
.toolbar { display: flex; gap: 4px; align-items: center; padding: 6px 8px; border-bottom: 1px solid var(--line) }
.toolbar button { padding: 3px 12px; border: 1px solid var(--line); border-radius: 4px; background: none; color: inherit; font: inherit; cursor: pointer }
.toolbar [aria-pressed=true] { background: var(--chosen) }
.address { flex: 1; margin-left: 8px }
.page { position: relative; flex: 1; min-height: 0; overflow: clip; background: var(--ground) }
.page.actual-size { overflow: auto }
.window { position: absolute; top: 8px; overflow: clip; scale: var(--scale); transform-origin: 0 0; box-shadow: 0 1px 8px #0005 }
.window[aria-busy] { opacity: 0 }
/* Drawn at its own size and then scaled, so that thin lines do not vanish. */
iframe { will-change: transform; display: block; border: 0; background: white }
.attached { width: 100%; height: 100% }
.mark {
  position: absolute; pointer-events: none; background: #f43f5e22;
  outline: calc(2px / var(--scale)) solid #e11d48; outline-offset: calc(2px / var(--scale));
}
.absence { padding: 12px; color: var(--faint) }
.page .absence { padding-top: 20vh; text-align: center }

.details { display: grid; grid-template: minmax(0, 1fr) / 1fr 1fr; flex: none; height: 36%; border-top: 1px solid var(--line) }
.details > div { min-width: 0; overflow: auto }
.details > div + div { border-left: 1px solid var(--line) }
.details section { padding: 8px 12px }
.details summary { cursor: pointer }
.details details > :not(summary) { margin: 4px 0 4px 14px }
.details img { max-width: 95%; border: 1px solid var(--line) }

@media (max-width: 800px) {
  body { display: block; height: auto }
  header > small { display: none }
  #Scenarios { max-height: 30vh }
  .page { flex: none; height: 70vw }
  .details { display: block; height: auto }
}`;
