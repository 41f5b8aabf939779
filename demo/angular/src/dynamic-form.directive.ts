// Copy this file into your application. It makes <dynamic-form> a typed control of Angular's forms.
import {
  afterNextRender,
  booleanAttribute,
  DestroyRef,
  Directive,
  ElementRef,
  forwardRef,
  inject,
  Input,
  type OnChanges,
  type SimpleChanges,
} from '@angular/core';
import {
  FormGroupDirective,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgForm,
  TouchedChangeEvent,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import 'dynamic-form-element';
import type { DynamicForm } from 'dynamic-form-element';
import type { Subscription } from 'rxjs';

@Directive({
  selector: 'dynamic-form',
  providers: [NG_VALUE_ACCESSOR, NG_VALIDATORS].map((provide) => ({
    provide,
    useExisting: forwardRef(() => DynamicFormDirective),
    multi: true,
  })),
  host: {
    '(change)': 'onChange(element.value)',
    '(validchange)': 'revalidate()',
    '(focusout)': 'leave($event)',
  },
})
export class DynamicFormDirective implements ControlValueAccessor, Validator, OnChanges {
  readonly element = inject<ElementRef<DynamicForm>>(ElementRef).nativeElement;

  // Angular checks the types of inputs, but not those of an element's properties.
  @Input() metadata: DynamicForm['metadata'];
  @Input() src: DynamicForm['src'];
  @Input() format: DynamicForm['format'];
  @Input() value: DynamicForm['value'];
  @Input() context: DynamicForm['context'];
  @Input() sources: DynamicForm['sources'];
  @Input() validators: DynamicForm['validators'];
  @Input() validateOn: DynamicForm['validateOn'];
  @Input({ transform: booleanAttribute }) readonly?: boolean;
  @Input({ transform: booleanAttribute }) disabled?: boolean;
  @Input() mode: DynamicForm['mode'];
  @Input() labelEdge: DynamicForm['labelEdge'];
  @Input() labelWidth: DynamicForm['labelWidth'];
  @Input() labelAlign: DynamicForm['labelAlign'];
  @Input() labelWrapping: DynamicForm['labelWrapping'];
  @Input() maxColumns: DynamicForm['maxColumns'];
  @Input() direction: DynamicForm['direction'];
  @Input() name: DynamicForm['name'];
  @Input() action: DynamicForm['action'];
  @Input() method: DynamicForm['method'];
  @Input() enctype: DynamicForm['enctype'];
  @Input() headers: DynamicForm['headers'];
  @Input() draftKey: DynamicForm['draftKey'];

  protected onChange: (value: unknown) => void = () => {};
  private onTouched = () => {};
  private onValidity = () => {};
  private control?: AbstractControl;
  private following?: Subscription;
  private isLeaving = false;
  /** Not on a server, where the element is never upgraded. */
  private isLive = false;

  constructor() {
    afterNextRender(() => {
      this.isLive = true;
    });
    // Angular's forms are `novalidate`, so the element would not show its errors by itself.
    const form = inject(FormGroupDirective, { optional: true }) ?? inject(NgForm, { optional: true });
    const submits = form?.ngSubmit.subscribe(() => this.element.showMessages());
    inject(DestroyRef).onDestroy(() =>
      [submits, this.following].forEach((subscription) => subscription?.unsubscribe()),
    );
  }

  ngOnChanges(changes: SimpleChanges): void {
    for (const [name, { currentValue }] of Object.entries(changes)) {
      Object.assign(this.element, { [name]: currentValue });
    }
  }

  writeValue(value: unknown): void {
    this.element.value = value;
  }

  setDisabledState(isDisabled: boolean): void {
    this.element.disabled = isDisabled;
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  registerOnValidatorChange(onValidity: () => void): void {
    this.onValidity = onValidity;
  }

  /** The control is invalid while the form has an error, shown or not, and while it loads or waits for a slow rule. */
  validate(control: AbstractControl): ValidationErrors | null {
    if (control !== this.control) this.follow(control);
    return this.errors;
  }

  private get errors(): ValidationErrors | null {
    const { valid = 'pending' } = this.element;
    return valid === 'valid' ? null : { dynamicForm: valid === 'pending' ? 'pending' : 'invalid' };
  }

  /** Angular fires `valueChanges` whenever it validates, so it is asked only when the verdict has changed. */
  protected revalidate(): void {
    if (this.errors?.['dynamicForm'] !== this.control?.errors?.['dynamicForm']) this.onValidity();
  }

  protected leave({ relatedTarget }: FocusEvent): void {
    if (this.element.contains(relatedTarget as Node | null)) return;
    this.isLeaving = true;
    this.onTouched();
    this.isLeaving = false;
  }

  /**
   * Code that marks the control as touched wants its errors shown. A person who only passes through is not shown them
   * all.
   */
  private follow(control: AbstractControl): void {
    this.control = control;
    this.following?.unsubscribe();
    this.following = control.events.subscribe((event) => {
      if (event instanceof TouchedChangeEvent && event.touched && this.isLive && !this.isLeaving) {
        this.element.showMessages();
      }
    });
  }
}
