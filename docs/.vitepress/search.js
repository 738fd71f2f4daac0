// Makes each ready-made step a search result of its own, which its synonyms find too.

// By its URL, because VitePress would bundle it, and it finds the packages from where it lies.
const { synonymsByStep } = await import(
  new URL('../../scripts/step-library/synonyms.js', import.meta.url).href
);
const synonyms = synonymsByStep();

/** A result leads to a heading, and the step reference gives a step's form as a bold paragraph. */
export function stepHeadings(md) {
  md.core.ruler.after('block', 'step-headings', ({ tokens, env }) => {
    if (!env.path?.endsWith('step-reference.md')) return;
    for (const [at, token] of tokens.entries()) {
      const [, form] = /^\*\*`(.+)`\*\*$/.exec(token.content) ?? [];
      if (!form) continue;
      token.content = `\`${form}\``;
      Object.assign(tokens[at - 1], { type: 'heading_open', tag: 'h4' });
      Object.assign(tokens[at + 1], { type: 'heading_close', tag: 'h4', meta: { form } });
    }
  });
}

/** The index splits "double-tap" in two. Whole words count twice, so that "tap" finds a click first. */
function indexTextOf(words) {
  return `${[...words, ...words.filter((word) => !word.includes('-'))].join(' ')} `;
}

function renderForIndex(source, env, md) {
  // It is only a list of signatures, and would bury the pages that explain them.
  if (env.relativePath === 'api-snapshot.md') return '';
  const tokens = md.parse(source, env).flatMap((token) => {
    const words = synonyms.get(token.meta?.form);
    return words ? [token, { type: 'text', content: indexTextOf([...words]) }] : token;
  });
  return md.renderer.render(tokens, md.options, env);
}

export const search = {
  provider: 'local',
  options: {
    _render: renderForIndex,
    // VitePress sends these functions to the browser as text, so they can use nothing around them.
    miniSearch: {
      searchOptions: {
        combineWith: 'AND',
        // A short word is one typo away from too many others: "tap" from "tab" and "tag".
        fuzzy: (word) => (word.length > 5 ? 0.2 : false),
        boostDocument: (id) => (id.includes('step-reference') ? 2 : 1),
      },
    },
  },
};
