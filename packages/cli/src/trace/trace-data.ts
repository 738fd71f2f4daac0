// What a trace is made of. Saved runs hold `AttemptTrace`, so it may gain fields and must never change.
import type { Call } from '@ember-yadda/core/-private/events';
import type { serializedNodeWithId } from '@rrweb/types';

/** What rrweb's copy of a node leaves out. */
export interface NodeExtras {
  /** Of the document for its `html` element, and of the shadow root for any other. */
  sheets?: { file: string; media: string }[];
  /** Of an image, a canvas or a video. One without a file could not be read. */
  picture?: { file?: string; width: number; height: number };
  /** The document in a frame. */
  frame?: serializedNodeWithId;
  scroll?: [left: number, top: number];
  /** To add to its `style` attribute. */
  style?: string;
  isBroken?: boolean;
  isModal?: boolean;
  isOpenPopover?: boolean;
  isIndeterminate?: boolean;
}

export interface RecordedPage {
  tree: serializedNodeWithId;
  /** By the ids of the nodes. */
  extras: Record<number, NodeExtras>;
  width: number;
  height: number;
  isDark: boolean;
}

export interface PageView {
  /** An index in the attempt's pages, or why there is no page. */
  page: number | { missing: string };
  url?: string;
  redirect?: string;
  /** The ids of the nodes that the step's labels have found. */
  marked: number[];
}

export type TracedCall = Call & { hasFailed?: boolean };

export interface StageTrace {
  before: PageView;
  after: PageView;
  calls: TracedCall[];
  /** How many calls before those are left out. */
  earlierCalls?: number;
  waits: [obstacle: string, milliseconds: number][];
  console: string[];
}

export interface AttemptTrace {
  /** The set-up, and then the steps. A step that did not run has none. */
  stages: (StageTrace | null)[];
  pages: RecordedPage[];
  /** For each name or URL in the pages: the id of the stored file, or why there is none. */
  files: Record<string, string | { missing: string }>;
}

/** A style sheet, a picture or a font that a page uses. */
export interface SentFile {
  name: string;
  /** Without the origin, where that is the app's own. */
  url?: string;
  /** Only the first time that the page sends this name. A picture is a `data:` URL. */
  content?: string;
  kind: 'sheet' | 'picture' | 'linked';
}

/** What the recorder sends for an attempt. It is not masked yet. */
export interface SentTrace {
  passwords: string[];
  /** Unless this attempt's pages are not kept. */
  kept?: Omit<AttemptTrace, 'files'> & { files: SentFile[] };
}

/** The states that a copy of the page cannot be put into. An attribute stands in for each. */
export const PSEUDO_CLASSES = ['hover', 'focus-visible', 'focus-within', 'focus'];
export const attributeFor = (pseudoClass: string): string => `data-trace-${pseudoClass}`;

/** The second group is the URL, without a `#fragment`. */
export const CSS_URL = /url\((["']?)(?!data:)([^"'()#]+)(#[^"'()]*)?\1\)/g;
