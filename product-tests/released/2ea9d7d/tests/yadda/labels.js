export default { Headline: 'h1', 'Primary-Button': '.primary', Entry: 'li', article: 'pre' };
