import { element, find } from './dom.ts';
import { acceptFiles } from './files.ts';
import { isBlank, type Supplied } from './reading.ts';
import { SettingsPanel } from './settings.ts';

export interface SourceState extends Supplied {
  /** Whether the visitor gave or edited the contents, and not the page. */
  readonly isOwn: boolean;
}

const firstLines = (text: string, count = 0) => text.split('\n', count).join('\n');

/**
 * A text box that a file can stand in for. The file stays out of the box, as it may be binary or huge.
 * The settings go with the data that they were made for, and what the page replaces can be brought back.
 */
export class Source {
  readonly settings: SettingsPanel;
  private contents: string | File = '';
  private isOwn = false;
  /** The visitor's data that the page has replaced, the latest last. */
  private previous: SourceState[] = [];
  private readonly box: HTMLTextAreaElement;
  private readonly prompt: string;
  private readonly fileName = element('span');
  private readonly fileRow: HTMLElement;
  private readonly bringBack: HTMLButtonElement;

  /**
   * @param area Its `data-name` names the contents, and `data-dates` says that they may hold dates.
   * @param onEdit Is told whether other data took the place of the last, or that was only changed.
   */
  constructor(area: HTMLElement, dropArea: HTMLElement, onEdit: (isNew: boolean) => void) {
    this.box = find('textarea', area);
    this.prompt = this.box.placeholder;
    const remove = element('button', '', 'Remove');
    this.fileRow = element('p', 'file', this.fileName, remove);
    this.bringBack = element('button', 'bring-back', `Bring back your ${area.dataset.name}`);
    this.box.before(this.fileRow);
    this.box.after(this.bringBack);
    this.settings = new SettingsPanel(area, () => onEdit(false), 'dates' in area.dataset);

    const take = (contents: string | File) => {
      this.previous = [];
      this.set({ contents, settings: {}, isOwn: true });
      onEdit(true);
    };
    acceptFiles(dropArea, take);
    remove.addEventListener('click', () => {
      take('');
      this.box.focus();
    });
    this.bringBack.addEventListener('click', () => {
      this.set(this.previous.pop() ?? this.get());
      onEdit(true);
    });

    let replacesAll = false;
    this.box.addEventListener('beforeinput', () => {
      const { value, selectionStart, selectionEnd } = this.box;
      replacesAll = isBlank(value.slice(0, selectionStart)) && isBlank(value.slice(selectionEnd));
    });
    this.box.addEventListener('input', () => {
      const [before, after] = [this.contents, this.box.value];
      if (replacesAll || typeof before !== 'string' || isBlank(after)) return take(after);
      const { skipRows, ...others } = this.settings.get();
      // Otherwise, deleting a title that was skipped would skip a line of data.
      if (firstLines(before, skipRows) !== firstLines(after, skipRows)) this.settings.set(others);
      [this.contents, this.isOwn] = [after, true];
      onEdit(false);
    });
  }

  get(): SourceState {
    return { contents: this.contents, settings: this.settings.get(), isOwn: this.isOwn };
  }

  set({ contents, settings, isOwn }: SourceState): void {
    [this.contents, this.isOwn] = [contents, isOwn];
    const [text, file] = typeof contents === 'string' ? [contents] : ['', contents];
    // Assigning even the same text could move the caret.
    if (this.box.value !== text) this.box.value = text;
    this.box.placeholder = file ? `Using ${file.name}. Type to replace it.` : this.prompt;
    this.fileName.textContent = file?.name ?? '';
    this.fileRow.hidden = !file;
    this.bringBack.hidden = this.previous.length === 0;
    this.settings.reset();
    this.settings.set(settings);
  }

  /** Shows a text of the page's, such as an example. */
  replace(text: string): void {
    if (this.isOwn && !isBlank(this.contents)) this.previous.push(this.get());
    this.set({ contents: text, settings: {}, isOwn: false });
  }
}
