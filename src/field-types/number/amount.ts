import { html, nothing } from 'lit';
import affixStyles from '../../controls/text/affix.css';
import type { Parsed } from '../../controls/text/text-box.js';
import { affixes, answerText, editText, isPercent } from '../../view/number-text.js';
import NumberBox from './control.js';

const affix = (text?: string): unknown => (text ? html`<span class="df-affix">${text}</span>` : nothing);

/** A number with a currency, a unit or another `numberFormat`. */
export default class Amount extends NumberBox {
  static override sheets = [affixStyles];

  get #affixes(): ReturnType<typeof affixes> {
    return affixes(this.field.spec, this.language);
  }

  protected override get scale(): number {
    return isPercent(this.field.spec) ? 2 : 0;
  }

  /** A pasted amount may bring its sign along. */
  protected override parse(text: string): Parsed {
    const bare = this.#affixes.reduce((rest: string, sign) => rest.replace(sign ?? '', ''), text);
    return super.parse(bare.trim() ? bare : text);
  }

  protected override format(value: unknown): string {
    return editText(value, this.field.spec, this.language);
  }

  protected override drawAnswer(): string {
    return answerText(this.field.value, this.field.spec, this.language);
  }

  protected override drawStart(): unknown {
    return [super.drawStart(), affix(this.#affixes[0])];
  }

  protected override drawEnd(): unknown {
    return [affix(this.#affixes[1]), super.drawEnd()];
  }

  /** A finished amount takes the spelling that its field asks for. */
  protected override left(): void {
    const { spec, cell, typed } = this.field;
    if ((spec.currency || spec.numberFormat) && typed && !typed.issue && !this.matches(':focus-within'))
      cell!.typed = undefined;
    super.left();
  }
}
