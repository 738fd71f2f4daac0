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
  @tracked picked: Partial<PostChanges> = {};
  @tracked problem = '';

  get draft(): PostChanges {
    return { ...this.args.post, ...this.picked };
  }

  setCategory = (category?: string): void => {
    this.picked = { ...this.picked, category: category ?? null };
  };

  setPublishedOn = (day: string): void => {
    this.picked = { ...this.picked, publishedOn: day };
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
        category: this.draft.category,
        publishedOn: this.draft.publishedOn,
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
        @selected={{if this.draft.category this.draft.category}}
        @onChange={{this.setCategory}}
        @allowClear={{true}}
        data-test-category-select
        as |category|
      >
        {{category}}
      </PowerSelect>
      <DatePicker
        @day={{this.draft.publishedOn}}
        @onChange={{this.setPublishedOn}}
        data-test-date-picker
      >
        {{if this.draft.publishedOn this.draft.publishedOn "Choose a day to publish on"}}
      </DatePicker>
      {{#if this.problem}}
        <p role="alert" data-test-error-message>{{this.problem}}</p>
      {{/if}}
      <button type="submit" data-test-save-button>Save</button>
    </form>
  </template>
}
