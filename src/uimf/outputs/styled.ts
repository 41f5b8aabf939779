/** A directive for styles that a server gives, which works under a strict Content Security Policy. */
import { nothing, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

type Styles = Record<string, string | undefined>;

class Styled extends Directive {
  render(_styles: Styles): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [styles]: [Styles]): unknown {
    for (const [name, value] of Object.entries(styles)) (element as HTMLElement).style.setProperty(name, value ?? '');
    return nothing;
  }
}

/** Sets styles through the object model. Lit's `styleMap` writes an attribute first, which a strict CSP refuses. */
export const styled = directive(Styled);
