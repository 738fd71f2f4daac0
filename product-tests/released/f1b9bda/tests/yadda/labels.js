export default { Heading: 'h1', 'Primary-Button': '.primary' };
