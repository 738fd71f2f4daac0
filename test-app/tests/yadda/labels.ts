export default {
  Heading: 'h1, h2',
  'Primary-Button': '.primary',
};
