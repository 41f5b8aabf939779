import type { DynamicForm, DynamicFormEventMap } from 'dynamic-form-element';
import type { Designer, DesignerEventMap } from 'dynamic-form-element/designer';
import type { UimfForm, UimfFormEventMap } from 'dynamic-form-element/uimf';
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Settable } from './settable.js';

type Listeners<Events> = { [Type in keyof Events & string as `on${Capitalize<Type>}`]?: (event: Events[Type]) => void };

/** One of this package's elements, as Vue's template checker wants it. It takes `v-model` for `modelValue`, though Vue binds `value`. */
type ElementComponent<Element, Events> = new () => Element & {
  $props: Omit<HTMLAttributes, keyof Listeners<Events>> &
    PublicProps &
    Settable<Element> &
    Listeners<Events> & { modelValue?: unknown; 'onUpdate:modelValue'?: unknown };
};

declare module 'vue' {
  interface GlobalComponents {
    'dynamic-form': ElementComponent<DynamicForm, DynamicFormEventMap>;
    'uimf-form': ElementComponent<UimfForm, UimfFormEventMap>;
    'df-designer': ElementComponent<Designer, DesignerEventMap>;
  }
}

export {};
