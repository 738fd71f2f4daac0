import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

export default class Order extends Component {
  @tracked outcome = 'nothing';
  @tracked express = 'false';
  @tracked wrapping;

  keep = (name, value) => (this[name] = value);
  noteFile = async ({ target: { files } }) =>
    (this.outcome = `${files[0].name} ${files[0].type} ${await files[0].text()}`);
  allow = (event) => event.preventDefault();
  send = (event) => {
    event.preventDefault();
    this.outcome = `${event.submitter.textContent} for ${event.target.elements.name.value}`;
  };
  ask = (kind, text) => (this.outcome = `${kind}: ${window[kind](text)}`);
  openMap = () => window.open('/map?zoom=2');

  <template>
    <output data-test-outcome>{{this.outcome}}</output>
    <form data-test-order-form aria-label="Order" {{on "submit" this.send}}>
      <label>Name <input data-test-name-field name="name" value="Ann" required /></label>
      <label>Note <textarea data-test-note-field></textarea></label>
      <label>Amount <input type="number" /></label>
      <label>Day <input type="date" /></label>
      <label>Initials <input maxlength="2" /></label>
      <label>Number <input value="17" readonly /></label>
      <label for="size">Size</label>
      <select id="size" data-test-size-field>
        <option value="s">Small</option>
        <option value="l">Large</option>
        <option value="h" disabled>Huge</option>
      </select>
      <label>Upload <input type="file" hidden {{on "change" this.noteFile}} /></label>
      <label><input data-test-gift type="checkbox" /> Gift</label>
      <label><input data-test-news type="checkbox" hidden /> News</label>
      <label><input type="checkbox" {{on "click" this.allow}} /> Stuck</label>
      <div data-test-plan-field>
        <label><input type="radio" name="plan" checked /> Once</label>
        <label><input type="radio" name="plan" /> Monthly</label>
      </div>
      <button
        type="button"
        role="switch"
        aria-checked={{this.express}}
        {{on "click" (fn this.keep "express" "true")}}
      >Express</button>
      <button data-test-send-button type="submit">Send</button>
      <button data-test-pay-button type="button" disabled>Pay</button>
    </form>
    <div role="listbox" aria-label="Wrapping">
      <div
        role="option"
        aria-selected={{if this.wrapping "true" "false"}}
        {{on "click" (fn this.keep "wrapping" true)}}
      >Paper</div>
    </div>
    <div contenteditable="true" role="textbox" aria-label="Card">Dear</div>
    <input aria-label="Search" />
    <button type="button" {{on "click" (fn this.keep "outcome" "searched")}}>Search</button>
    <button type="button" class="help">Help</button>
    <p class="tip">Ask the clerk</p>
    <p draggable="true">Back to school</p>
    <section
      aria-label="Basket"
      {{on "dragover" this.allow}}
      {{on "drop" (fn this.keep "outcome" "dropped")}}
    >Empty</section>
    <button type="button" {{on "click" (fn this.ask "alert" "Well done")}}>Praise</button>
    <button type="button" {{on "click" (fn this.ask "confirm" "Cancel it all?")}}>Cancel</button>
    <button type="button" {{on "click" (fn this.ask "prompt" "For whom?")}}>Dedicate</button>
    <button type="button" {{on "click" this.openMap}}>Map</button>
    <a href="/terms" target="_blank" rel="noopener noreferrer">Terms</a>
    <a href="/elsewhere">Leave</a>
  </template>
}
