/** The forms that can be opened, and the picker that lists them. */
import { formatName } from '../../src/formats/names.js';
import { draftIds, draftOf } from './drafts.js';
import { fromFragment, isLink } from './link.js';
import { fetchText, make, part } from './page.js';

/** A row of `forms/index.json`. */
interface Example {
  file: string;
  title: string;
  format: string;
}

const idOf = ({ file }: Example): string => file.replace(/\.\w+$/, '');

/** The first title or label in JSON or YAML, which need not be readable as a whole. */
const titleIn = (text: string): string | undefined => /\b(?:title|label)"?:\s*"?([^"\n]{1,40})/.exec(text)?.[1];

/** The forms that can be opened. Each has an id, which is its fragment: the name of an example, or a whole link. */
export class Examples {
  /** What the picker's options were last made from. Making them again would close it while it is open. */
  #drawn = '';

  constructor(readonly list: Example[]) {}

  get first(): string {
    return idOf(this.list[0]!);
  }

  /** The text before any edit. Throws an error that says why there is none. */
  async original(id: string): Promise<string> {
    if (isLink(id)) return fromFragment(id);
    const example = this.list.find((each) => idOf(each) === id);
    if (!example) throw new Error(`There is no example named "${id.slice(0, 40)}".`);
    return fetchText(`forms/${example.file}`);
  }

  /** Lists the examples, the open link with its `original` text, and the links that have been edited. */
  draw(current: string, original = ''): void {
    const edited = draftIds();
    const picker = part<HTMLSelectElement>('examples');
    const state = JSON.stringify([edited, isLink(current) && current]);
    if (state !== this.#drawn) picker.replaceChildren(...this.#options(edited, current, original));
    this.#drawn = state;
    picker.value = current;
  }

  #options(edited: string[], current: string, original: string): HTMLElement[] {
    const option = (value: string, title: string): HTMLElement =>
      make('option', { value }, edited.includes(value) ? `${title} (edited)` : title);
    const examples = this.list.map((each) => option(idOf(each), `${formatName(each.format)} · ${each.title}`));
    const linkIds = [...new Set([...edited, current])].filter(isLink);
    const links = linkIds.map((id, index) => {
      const title = titleIn(draftOf(id) ?? original) ?? index + 1;
      return option(id, `From a link · ${title}`);
    });
    return [...examples, ...links];
  }
}
