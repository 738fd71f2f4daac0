// Turns off what VitePress adds to Markdown, so that a page reads the same here and on GitHub.
import { slug } from 'github-slugger';

export const likeGitHubOptions = {
  // Vue would take `<element>` for a tag.
  html: false,
  // `{string}` would become an attribute.
  attrs: { disable: true },
  anchor: { slugify: (heading) => slug(heading) },
};

/** With HTML off, a comment would be shown as a paragraph. */
function dropComments({ tokens }) {
  for (let at = tokens.length - 2; at > 0; at--) {
    const { type, content } = tokens[at];
    if (type === 'inline' && /^<!--[^]*-->$/.test(content)) tokens.splice(at - 1, 3);
  }
}

export function likeGitHub(md) {
  md.core.ruler.after('block', 'drop-comments', dropComments);
  // Vue would evaluate `{{name}}`. VitePress guards only code blocks against that.
  for (const type of ['text', 'code_inline']) {
    const render = md.renderer.rules[type];
    md.renderer.rules[type] = (...args) => render(...args).replaceAll('{', '&#123;');
  }
}
