export default { role: '(admin|guest)', price: [/(\d+) EUR/, (euros) => euros * 100] };
