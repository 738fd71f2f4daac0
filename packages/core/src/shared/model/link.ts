// All that a page can ask of the link to its browser.

/** Asking for this path makes the driver look for pages to attach to. The answer tells nothing. */
export const LINK_PATH = '/testem/ember-yadda-link';
/** The page's globals: one that the driver adds, and one that it calls. */
export const LINK_SEND = 'emberYaddaLinkSend';
export const LINK_REPLY = 'emberYaddaLinkReply';

export interface Key {
  key: string;
  code: string;
  keyCode: number;
}

export type Modifier = 'Alt' | 'Control' | 'Meta' | 'Shift';

export interface PointerInput {
  type: 'pointer';
  action: 'move' | 'down' | 'up';
  x: number;
  y: number;
  /** For a move, the one that is held. */
  button: 'left' | 'right' | 'none';
  /** 2 for the second click of a double click. */
  count: number;
  held: Modifier[];
}

export interface KeyInput extends Key {
  type: 'key';
  action: 'down' | 'up';
  held: Modifier[];
}

/** An emulation without its value ends it. */
export type LinkOperation =
  | PointerInput
  | KeyInput
  | { type: 'text'; text: string }
  | { type: 'screen'; size?: [width: number, height: number] }
  | { type: 'colorScheme'; scheme?: string }
  | { type: 'timeZone'; zone?: string }
  | { type: 'clipboard'; text: string }
  | { type: 'screenshot' };

export interface LinkRequest {
  id: number;
  /** Without any, it asks which scripts are loading. */
  operations: LinkOperation[];
}

export interface LinkReply {
  id: number;
  error?: string;
  /** The addresses of the scripts that the page is loading. */
  loading?: string[];
  /** A PNG in base64, if one was asked for. */
  image?: string;
}
