/** The element of the content types that need no library. */
import { actionName } from '../../view/templates/layout/actions.js';
import { drawPlainContent } from '../../view/templates/layout/plain-content.js';
import buttonStyles from '../button.css';
import { keepFocusIn } from '../keep-focus.js';
import { calls, LiveSurface } from '../live-surface.js';
import { ContentElement } from './content.js';

/** A heading, a paragraph, an image, an icon, a link, a button or a frame. */
export default class PlainContentElement extends ContentElement {
  static override sheets = [...ContentElement.sheets, buttonStyles];

  override connectedCallback(): void {
    super.connectedCallback();
    keepFocusIn(this);
  }

  protected draw(): unknown {
    const surface = new LiveSurface(this.services);
    return drawPlainContent(surface, this.field, (action) => calls(() => void this.#press(actionName(action))));
  }

  protected override drawn(): void {
    super.drawn();
    const { rows } = this.field.spec;
    this.querySelector('iframe')?.style.setProperty('height', rows ? `${rows}lh` : null);
  }

  /** Fires a button's action, once the fields around it are valid and the person agrees, where it asks for those. */
  async #press(name: string): Promise<void> {
    const { field, services } = this;
    const { validates, confirm: question } = field.spec;
    if (validates && !(await field.form.validate(field.parent))) {
      const firstInvalid = field.parent!.inputs.find((input) => input.invalid)!;
      void services.focusField(firstInvalid);
      return;
    }
    if (!question || confirm(question)) services.act(name);
  }
}
