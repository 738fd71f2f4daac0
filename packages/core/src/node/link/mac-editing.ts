// On macOS it is the system that turns a shortcut into an edit, and Chrome's own key events skip it.
import type { KeyInput } from '../../shared/model/link.ts';

const SHORTCUTS = {
  KeyA: 'selectAll',
  KeyC: 'copy',
  KeyV: 'paste',
  KeyX: 'cut',
  KeyZ: 'undo',
};

const EDITS: Record<string, Record<string, string | undefined> | undefined> = {
  Meta: {
    ...SHORTCUTS,
    ArrowLeft: 'moveToBeginningOfLine',
    ArrowRight: 'moveToEndOfLine',
    ArrowUp: 'moveToBeginningOfDocument',
    ArrowDown: 'moveToEndOfDocument',
    Backspace: 'deleteToBeginningOfLine',
  },
  // As on Linux and Windows, so that a feature has one verdict for a whole team.
  Control: {
    ...SHORTCUTS,
    KeyB: 'toggleBold',
    KeyI: 'toggleItalic',
    KeyU: 'toggleUnderline',
    KeyY: 'redo',
    ArrowLeft: 'moveWordLeft',
    ArrowRight: 'moveWordRight',
    ArrowUp: 'moveParagraphBackward',
    ArrowDown: 'moveParagraphForward',
    Home: 'moveToBeginningOfDocument',
    End: 'moveToEndOfDocument',
    Backspace: 'deleteWordBackward',
    Delete: 'deleteWordForward',
  },
};

const WITH_SHIFT: Record<string, string | undefined> = {
  undo: 'redo',
  paste: 'pasteAndMatchStyle',
};

/** Chrome runs these unless the page prevents the key's default. */
export function macEditingCommands({ action, code, held }: KeyInput): string[] {
  const modifiers = held.filter((modifier) => modifier !== 'Shift').join('+');
  const edit = action === 'down' ? EDITS[modifiers]?.[code] : undefined;
  if (typeof edit !== 'string') return [];
  if (!held.includes('Shift')) return [edit];
  const shifted = edit.startsWith('move') ? `${edit}AndModifySelection` : WITH_SHIFT[edit];
  return shifted ? [shifted] : [];
}
