const TELLING = /^(?:id|class|type|name|role|data-test-.*)$/;

/** An element for a message: `<div class="overlay">`. */
export function tagOf({ localName, attributes }: Element): string {
  const shown = [...attributes]
    .filter(({ name }) => TELLING.test(name))
    .slice(0, 3)
    .map(({ name, value }) => (value ? ` ${name}="${value.slice(0, 60)}"` : ` ${name}`));
  return `<${localName}${shown.join('')}>`;
}
