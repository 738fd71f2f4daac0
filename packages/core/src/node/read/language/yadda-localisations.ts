// The keywords of Yadda's localisations, which its dialect accepts beside Gherkin's own.
// Yadda holds them as regular expressions, one of them broken; we need the words.

export interface Localisation {
  /** Yadda's name for the language. */
  name: string;
  /** Here and below: words parted by commas. */
  feature: string;
  background: string;
  scenario: string;
  examples: string;
  given: string;
  when: string;
  then: string;
  and: string;
}

const english: Localisation = {
  name: 'English',
  feature: 'Feature',
  background: 'Background',
  scenario: 'Scenario,Scenario Outline',
  examples: 'Examples,Where',
  given: 'Given,With,Except',
  when: 'When,If',
  then: 'Then,Expect',
  and: 'And,But',
};

/** By Gherkin's language code. */
export const YADDA_LOCALISATIONS: Partial<Record<string, Localisation>> = {
  en: english,
  'zh-CN': {
    name: 'Chinese',
    feature: `${english.feature},功能`,
    background: `${english.background},背景,前提`,
    scenario: `${english.scenario},场景,剧本,大纲,场景大纲,剧本大纲`,
    examples: `${english.examples},例子,示例,举例,样例`,
    given: `${english.given},假如,假设,假定`,
    when: `${english.when},当,如果`,
    then: `${english.then},那么,期望`,
    and: `${english.and},并且,而且,同时,但是`,
  },
  nl: {
    name: 'Dutch',
    feature: 'Feature,Functionaliteit,Eigenschap',
    background: 'Achtergrond',
    scenario: 'Scenario,Geval',
    examples: 'Voorbeelden',
    given: 'Stel,Gegeven,Gegeven dat',
    when: 'Als,Wanneer',
    then: 'Dan,Vervolgens',
    and: 'En,Maar',
  },
  fr: {
    name: 'French',
    feature: 'Fonctionnalité',
    background: 'Contexte',
    scenario: 'Scénario,Plan du scénario',
    examples: 'Exemples,Exemple,Où,Ou',
    given:
      'Soit,Étant donné,Étant donnée,Étant donnés,Étant données,Etant donné,Etant donnée,Etant donnés,Etant données,Avec,Attendre',
    when: 'Quand,Lorsque,Si',
    then: 'Alors,Attendre',
    and: 'Et,Mais',
  },
  de: {
    name: 'German',
    feature: 'Funktionalität,Feature,Aspekt,Usecase,Anwendungsfall',
    background: 'Grundlage,Hintergrund,Setup,Vorausgesetzt',
    scenario: 'Szenario,Szenario Grundriss,Szenariogrundriss,Geschehnis',
    examples: 'Beispiele,Beispiel',
    given: 'Angenommen,Gegeben,Gegeben sei,Gegeben seien,Mit,Außer',
    when: 'Wenn,Falls',
    then: 'Dann,Folglich,Außer',
    and: 'Und,Aber',
  },
  no: {
    name: 'Norwegian',
    feature: 'Egenskap',
    background: 'Bakgrunn',
    scenario: 'Scenario',
    examples: 'Eksempler',
    given: 'Gitt,Med,Unntatt',
    when: 'Når',
    then: 'Så',
    and: 'Og,Men',
  },
  'en-pirate': {
    name: 'Pirate',
    feature: 'Tale,Yarn',
    background: 'Aftground',
    scenario: 'Adventure,Sortie',
    examples: 'Wherest',
    given: 'Giveth,With,Except',
    when: 'Whence,If',
    then: 'Thence,Expect',
    and: english.and,
  },
  pl: {
    name: 'Polish',
    feature: 'Właściwość,Funkcja,Aspekt,Potrzeba biznesowa',
    background: 'Założenia',
    scenario: 'Scenariusz,Szablon scenariusza',
    examples: 'Przykłady',
    given: 'Zakładając,Mając',
    when: 'Jeżeli,Jeśli,Gdy,Kiedy',
    then: 'Wtedy',
    and: 'Oraz,I,Ale',
  },
  pt: {
    name: 'Portuguese',
    feature: 'Funcionalidade,Característica,Caracteristica',
    background: 'Fundo',
    scenario: 'Cenário,Cenario,Caso',
    examples: 'Exemplos,Exemplo',
    given: 'Seja,Sejam,Dado,Dada,Dados,Dadas',
    when: 'Quando,Se,Que',
    then: 'Então,Entao',
    and: 'E,Mas',
  },
  ru: {
    name: 'Russian',
    feature: 'Функция,Функционал,Свойство',
    background: 'Предыстория,Контекст',
    scenario: 'Сценарий',
    examples: 'Примеры,Пример',
    given: 'Допустим,Дано,Пусть',
    when: 'Если,Когда',
    then: 'То,Тогда',
    and: 'И,Но',
  },
  es: {
    name: 'Spanish',
    feature: 'Funcionalidad,Característica',
    background: 'Fondo',
    scenario: 'Escenario,Caso',
    examples: 'Ejemplos,Ejemplo',
    given: 'Sea,Sean,Dado,Dada,Dados,Dadas',
    when: 'Cuando,Si,Que',
    then: 'Entonces',
    and: '',
  },
  uk: {
    name: 'Ukrainian',
    feature: 'Функція,Функціонал,Потреба,Аспект,Особливість,Властивість',
    background: 'Контекст',
    scenario: 'Сценарій,Шаблон',
    examples: 'Приклади',
    given: 'Дано,При,Нехай',
    when: 'Якщо,Де,Коли',
    then: 'Тоді',
    and: 'І,Та,Але',
  },
};
