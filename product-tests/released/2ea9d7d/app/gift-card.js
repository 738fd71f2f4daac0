customElements.define(
  'gift-card',
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML =
        '<button data-test-redeem>Redeem</button> <input aria-label="Code">';
    }
  },
);
