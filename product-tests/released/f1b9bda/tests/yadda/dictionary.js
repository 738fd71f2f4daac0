export default { role: '(admin|guest)' };
