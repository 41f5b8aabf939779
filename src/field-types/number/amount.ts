/** The element of the `currency` type, and of any number with a `currency` or a `numberFormat`. */
import affixStyles from '../../controls/text/affix.css';
import { affixes, answerText, editText, scaleOf, withoutAffixes } from '../../view/number-text.js';
import type { Parsed } from '../../view/parsed.js';
import { drawAffix } from '../../view/templates/affix.js';
import NumberBox from './control.js';

/** A number whose currency or unit stands beside it in the box. */
export default class Amount extends NumberBox {
  static override sheets = [affixStyles];

  protected override get scale(): number {
    return scaleOf(this.field.spec);
  }

  protected override parse(text: string): Parsed {
    return super.parse(withoutAffixes(text, this.field.spec, this.language));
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
