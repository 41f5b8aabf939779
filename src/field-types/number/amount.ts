/** The element of the `currency` type, and of any number with a `currency` or a `numberFormat`. */
import affixStyles from '../../controls/text/affix.css';
import {
  addsNoGroup,
  affixes,
  answerText,
  editText,
  scaleOf,
  withoutAffixes,
  withoutGroups,
} from '../../view/number-text.js';
import type { Parsed } from '../../view/parsed.js';
import { drawAffix } from '../../view/templates/affix.js';
import NumberBox from './control.js';

/** A number whose currency or unit stands beside it in the box. */
export default class Amount extends NumberBox {
  static override sheets = [affixStyles];

  /** Whether each thousands separator in the box was written by the form, and none by a person. */
  #hasOwnGroups = false;

  protected override get scale(): number {
    return scaleOf(this.field.spec);
  }

  protected override parse(text: string): Parsed {
    const bare = withoutAffixes(text, this.field.spec, this.language);
    return super.parse(this.#hasOwnGroups ? withoutGroups(bare, this.language) : bare);
  }

  protected override onInput(event: Event): void {
    const { value } = event.target as HTMLInputElement;
    if (event.type !== 'input' && value === this.text) return;
    const { data, inputType = '' } = event as InputEvent;
    const wasWrittenByForm = this.#hasOwnGroups || this.text !== this.field.typed?.text;
    const keepsGroups = inputType.startsWith('delete') || (!!data && addsNoGroup(data, this.language));
    this.#hasOwnGroups = wasWrittenByForm && keepsGroups;
    this.take(value);
  }

  protected override format(value: unknown): string {
    return editText(value, this.field.spec, this.language);
  }

  protected override drawAnswer(): string {
    return answerText(this.field.value, this.field.spec, this.language);
  }

  protected override drawStart(): unknown {
    const [before] = affixes(this.field.spec, this.language);
    return [super.drawStart(), drawAffix(before)];
  }

  protected override drawEnd(): unknown {
    const [, after] = affixes(this.field.spec, this.language);
    return [drawAffix(after), super.drawEnd()];
  }

  /** A finished amount takes the spelling that its field asks for. */
  protected override left(): void {
    const { spec, cell, typed } = this.field;
    const isFinished = typed && !typed.issue && !this.matches(':focus-within');
    if (isFinished && (spec.currency || spec.numberFormat)) cell!.typed = undefined;
    super.left();
  }
}
