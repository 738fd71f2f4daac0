/**
 * A JavaScript literal. Besides what JSON escapes, it hides what an HTML parser, a bundler or a
 * regular expression in a build plugin could take for code: `</script>`, `//# sourceMappingURL`, `import.meta`.
 */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<#\u2028\u2029]|(?<=import|process)\./g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
