/** A web component: a number, with buttons to change it. */
class AmountPicker extends HTMLElement {
  #amount = 1;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.innerHTML = `
      <div role="group" aria-labelledby="name">
        <span id="name"><slot></slot></span>
        <button type="button" aria-label="Fewer" value="-1">−</button>
        <output>1</output>
        <button type="button" aria-label="More" value="1">+</button>
      </div>`;
    for (const button of root.querySelectorAll('button'))
      button.addEventListener('click', () => this.#change(Number(button.value)));
  }

  #change(by: number): void {
    this.#amount = Math.max(1, this.#amount + by);
    this.shadowRoot!.querySelector('output')!.value = String(this.#amount);
    this.dispatchEvent(new CustomEvent('pick', { detail: this.#amount }));
  }
}

customElements.define('amount-picker', AmountPicker);
