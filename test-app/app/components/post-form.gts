import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import PowerSelect from 'ember-power-select/components/power-select';
import { CATEGORIES, type Post, type PostChanges } from 'test-app/data/post';
import DatePicker from './date-picker';
import 'ember-power-select/styles';

interface Signature {
  Args: { post: Post; onSave: (changes: PostChanges) => Promise<void> };
}

export default class PostForm extends Component<Signature> {
  @tracked category = this.args.post.category ?? undefined;
  @tracked publishedOn = this.args.post.publishedOn;
  @tracked problem = '';

  setCategory = (category?: string): void => {
    this.category = category;
  };

  setPublishedOn = (day: string): void => {
    this.publishedOn = day;
  };

  save = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    const title = (fields.get('title') as string).trim();
    this.problem = title ? '' : 'A post needs a title.';
    if (this.problem) return;

    try {
      await this.args.onSave({
        title,
        body: fields.get('body') as string,
        category: this.category ?? null,
        publishedOn: this.publishedOn,
      });
    } catch (error) {
      this.problem = `The post was not saved. ${(error as Error).message}`;
    }
  };

  <template>
    <form aria-label="Edit this post" data-test-post-form {{on "submit" this.save}}>
      <label>Title <input name="title" value={{@post.title}} data-test-title-field /></label>
      <label>Body
        <textarea name="body" value={{@post.body}} data-test-body-field></textarea></label>
      <PowerSelect
        @labelText="Category"
        @options={{CATEGORIES}}
        @selected={{this.category}}
        @onChange={{this.setCategory}}
        @allowClear={{true}}
        data-test-category-select
        as |category|
      >
        {{category}}
      </PowerSelect>
      <DatePicker @day={{this.publishedOn}} @onChange={{this.setPublishedOn}} data-test-date-picker>
        {{if this.publishedOn this.publishedOn "Choose a day to publish on"}}
      </DatePicker>
      {{#if this.problem}}
        <p role="alert" data-test-error-message>{{this.problem}}</p>
      {{/if}}
      <button type="submit" data-test-save-button>Save</button>
    </form>
  </template>
}
