// The TextMate grammar of both dialects, from the keywords that the reader knows.
import { dialects } from '@cucumber/gherkin';
import { YADDA_LOCALISATIONS } from '../../core/src/node/read/language/yadda-localisations.ts';

const NEVER = '(?!)';
const DASHES = String.raw`^\s*-{3,}\s*$`;
const STEPS = ['given', 'when', 'then', 'and', 'but'];
const HEADERS = ['feature', 'rule', 'background', 'scenario', 'scenarioOutline'];

const include = (...names) => names.map((name) => ({ include: `#${name}` }));
const anyOf = (words) =>
  `(?i:${[...new Set(words)]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|')})`;

function keywordsOf(codes, parts) {
  return codes.flatMap((code) =>
    parts.flatMap((part) => {
      const yaddas = YADDA_LOCALISATIONS[code]?.[part]?.split(',') ?? [];
      const spaced = yaddas.map((word) => (STEPS.includes(part) ? `${word} ` : word));
      return [...dialects[code][part], ...spaced];
    }),
  );
}

function patternsFor(codes) {
  const headers = keywordsOf(codes, HEADERS);
  // `Beispiel:` is Gherkin's scenario and Yadda's examples.
  const examples = keywordsOf(codes, ['examples']).filter((word) => !headers.includes(word));
  const nextHeader = String.raw`(?=^\s*${anyOf([...headers, ...examples])}:)`;
  const header = (keywords) => String.raw`^\s*(${anyOf(keywords)}:)(.*)`;
  const headerScopes = {
    1: { name: 'keyword.control.header' },
    2: { name: 'entity.name.function.title', patterns: include('placeholder') },
  };
  return [
    ...include('comment', 'annotation', 'docString', 'row'),
    {
      begin: header(examples),
      beginCaptures: headerScopes,
      end: nextHeader,
      patterns: [
        ...include('comment', 'annotation'),
        { name: 'punctuation.separator.table', match: String.raw`^\s*[|┆]?---.*` },
        { begin: String.raw`^(?=.*[|┆])`, end: '$', patterns: include('cells') },
      ],
    },
    { match: header(headers), captures: headerScopes },
    {
      name: 'string.unquoted.block',
      begin: DASHES,
      end: String.raw`${DASHES}|(?=^\s*@)|${nextHeader}`,
      patterns: include('comment', 'placeholder'),
    },
    {
      match: String.raw`^\s*(${anyOf(keywordsOf(codes, STEPS))})`,
      captures: { 1: { name: 'keyword.other.step' } },
    },
    ...include('string', 'placeholder'),
  ];
}

const codes = Object.keys(dialects);
const restOfFile = (begin, languages, beginCaptures) => ({
  begin,
  beginCaptures,
  end: NEVER,
  patterns: patternsFor(languages),
});

const declared = codes.map((code) => {
  const { name, native } = dialects[code];
  const names = anyOf([code, native, YADDA_LOCALISATIONS[code]?.name ?? name]);
  const begin = String.raw`^\s*#\s*(?i:language)\s*:\s*${names}\s*$`;
  return restOfFile(begin, [code], { 0: { name: 'comment.line.number-sign' } });
});

// The language may be set by an option, which only the word for "Feature" betrays.
const titled = [...new Set(keywordsOf(codes, ['feature']))].map((word) => {
  const sharing = codes.filter((code) => keywordsOf([code], ['feature']).includes(word));
  const begin = String.raw`^(?=\s*${anyOf([word])}:)`;
  return restOfFile(begin, sharing.includes('en') ? ['en'] : sharing);
});

export const grammar = {
  scopeName: 'text.gherkin.ember-yadda',
  patterns: [...declared, ...titled, ...patternsFor(['en'])],
  repository: {
    comment: {
      patterns: [
        { name: 'comment.block', begin: String.raw`^\s*###.*`, end: String.raw`^\s*###.*` },
        { name: 'comment.line.number-sign', match: String.raw`^\s*#.*` },
      ],
    },
    annotation: {
      begin: String.raw`^\s*(?=@)`,
      end: '$',
      patterns: [
        { name: 'comment.line.number-sign', match: String.raw`(?<=\s)#.*` },
        {
          match: String.raw`(@[^\s=]+)(?:\s*=\s*(.*?)(?=\s+@|\s*$))?`,
          captures: {
            1: { name: 'entity.name.type.annotation' },
            2: { name: 'string.unquoted.value' },
          },
        },
      ],
    },
    docString: {
      name: 'string.quoted.triple',
      begin: '^\\s*("""|```)',
      end: String.raw`^\s*\1`,
      patterns: include('placeholder'),
    },
    row: { begin: String.raw`^\s*(?=\|)`, end: '$', patterns: include('cells') },
    cells: {
      patterns: [
        { name: 'punctuation.separator.table', match: '[|┆]' },
        {
          match: String.raw`(?:\\.?|[^|┆\\\n])+`,
          captures: { 0: { name: 'string.unquoted.cell', patterns: include('placeholder') } },
        },
      ],
    },
    string: {
      match: String.raw`"(?:\\.|[^"\\])*"`,
      captures: { 0: { name: 'string.quoted.double', patterns: include('placeholder') } },
    },
    placeholder: {
      // Many themes give a variable no colour.
      name: 'variable.other.placeholder constant.character.placeholder',
      match: String.raw`<[\p{L}\p{N}_][\p{L}\p{N}_ .-]*>|\[[\p{L}_][\p{L}\p{N}_ .-]*\]|\$\p{L}\w*`,
    },
  },
};
