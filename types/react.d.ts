import type { DynamicForm, DynamicFormEventMap } from 'dynamic-form-element';
import type { Designer, DesignerEventMap } from 'dynamic-form-element/designer';
import type { UimfForm, UimfFormEventMap } from 'dynamic-form-element/uimf';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Settable } from './settable.js';

/** React listens for a custom element's own event by `on` and its name as it is: `onchange`. `onChange` is React's synthetic event, which has no `detail`. */
type Listeners<Events> = { [Type in keyof Events & string as `on${Type}`]?: (event: Events[Type]) => void };

/** The JSX attributes of one of this package's elements. */
type ElementProps<Element, Events> = DetailedHTMLProps<HTMLAttributes<Element>, Element> &
  Settable<Element> &
  Listeners<Events>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'dynamic-form': ElementProps<DynamicForm, DynamicFormEventMap>;
      'uimf-form': ElementProps<UimfForm, UimfFormEventMap>;
      'df-designer': ElementProps<Designer, DesignerEventMap>;
    }
  }
}

export {};
