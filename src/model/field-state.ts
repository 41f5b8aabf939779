import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { CheckedField } from '../definition/check.js';
import { equal, isEmpty, isList, own } from '../definition/data.js';
import { holdsValue, type Kind } from '../definition/kinds.js';
import type { Expression, Option } from '../definition/types.js';
import type { Cell, Typed } from './cell.js';
import { evaluate } from './expression/evaluate.js';
import type { Codec } from './feature.js';
import type { RemoteOptions } from './features/remote-options.js';
import type { Structure } from './features/structure.js';
import type { FieldType } from './field-type.js';
import type { FormModel } from './form-model.js';
import { isError, NO_ISSUES, type Issue } from './issue.js';
import { checkField, hasAnswer } from './rules/check-field.js';
import { findOption } from './rules/choices.js';
import { tidy } from './rules/decimal.js';

/** Shared by the fields that can have no children. A real signal would keep alive every form that follows it. */
const CHILDLESS: Signal<readonly FieldState[]> = {
  value: [] as readonly FieldState[],
  peek: () => CHILDLESS.value,
} as Signal<readonly FieldState[]>;

const childOf = (cell: Cell, key: string | number): Cell => cell.child(key);

/** The live state of one field of the definition; a field inside a list has one per row. All of it is reactive. */
export class FieldState {
  /** The descriptor of its type, whose name is `spec.type`. */
  readonly type: FieldType;
  /** Absent on containers and content. */
  readonly cell?: Cell;
  readonly children: Signal<readonly FieldState[]>;
  /** Whether a condition can hide it. */
  readonly isConditional: boolean;
  /** Whether its part of the form's value is always just what its cell holds. */
  readonly isPlain: boolean;

  // What features add, to the few fields that need it.
  declare codec?: Codec;
  declare remote?: RemoteOptions;
  declare structure?: Structure;
  /** More checks, each given what has been found so far. They run on an empty field too. */
  declare checks?: ((found: readonly Issue[]) => readonly Issue[])[];
  /** In the place of the definition's own rules. */
  declare check?: (field: FieldState) => Issue[];
  /** Whether the answer stays although `visibleWhen` hides it. */
  declare isSpared?: () => boolean;
  declare cleanups?: (() => void)[];

  readonly #condition?: ReadonlySignal<boolean>;
  // Made when first read, which a server never does for most fields.
  #issues?: ReadonlySignal<readonly Issue[]>;
  #messages?: ReadonlySignal<readonly Issue[]>;
  #answered?: ReadonlySignal<boolean>;

  /** `cell` is given for the root and for rows; other fields find theirs by name. */
  constructor(
    readonly spec: CheckedField,
    readonly form: FormModel,
    readonly parent?: FieldState,
    cell?: Cell,
  ) {
    const { name, path, visibleWhen, fault } = spec;
    this.type = form.compiled.typeOf(spec);
    const { kind } = this.type;
    if (holdsValue(kind))
      cell ??= path
        ? path.reduce(childOf, parent!.scope.cell!)
        : name === undefined
          ? name
          : parent!.scope.cell!.child(name);
    this.children = kind === 'structure' || spec.fields || spec.ref !== undefined ? signal([]) : CHILDLESS;
    this.isConditional = !!(visibleWhen || parent?.isConditional);
    this.isPlain =
      kind !== 'structure' &&
      !this.isConditional &&
      !spec.compute &&
      !spec.defaultFrom &&
      spec.default === undefined &&
      spec.emptyValue === undefined &&
      spec.implied === undefined;
    if (visibleWhen && !fault) this.#condition = computed(() => !!this.evaluate(visibleWhen));
    if (cell) {
      this.cell = cell;
      cell.fields = cell.fields[0] ? [...cell.fields, this] : [this];
      cell.retired = false;
      cell.changed();
      if (kind === 'structure' && spec.default !== undefined && cell.stored === undefined && !cell.edited)
        cell.load(undefined);
    }
    if (!fault) for (const feature of form.compiled.features) feature.attach?.(this);
    if (spec.fields && !this.structure && !(fault && cell)) this.open(spec.fields);
  }

  get kind(): Kind {
    return this.type.kind;
  }

  /** Whether its answer is a list of choices or files. */
  get holdsMany(): boolean {
    return !!(this.spec.multiple || this.type.holdsMany);
  }

  /** Replaces the children. */
  open(specs: readonly CheckedField[]): void {
    for (const child of this.children.peek()) child.dispose();
    this.children.value = specs.map((spec) => new FieldState(spec, this.form, this));
  }

  dispose(): void {
    for (const child of this.children.peek()) child.dispose();
    for (const cleanup of this.cleanups ?? []) cleanup();
    const { cell } = this;
    if (!cell) return;
    cell.fields = cell.fields.filter((field) => field !== this);
    cell.changed();
  }

  /** The field whose value the children's names are keys of. */
  get scope(): FieldState {
    return this.cell ? this : this.parent!.scope;
  }

  /** This field and all below it that hold a value, in order. */
  get inputs(): FieldState[] {
    const found: FieldState[] = [];
    const collect = (field: FieldState): void => {
      if (field.cell) found.push(field);
      field.children.value.forEach(collect);
    };
    collect(this);
    return found;
  }

  /** The JSON Pointer of the field's value, or of the nearest one above it. */
  get path(): string {
    return this.cell?.pointer ?? this.parent!.path;
  }

  get lenient(): boolean | undefined {
    return this.form.compiled.definition.lenient;
  }

  /** `value` stands for `$value`. */
  evaluate(expression: Expression, value: unknown = this.cell): unknown {
    const { compiled, root, context } = this.form;
    const group = (this.parent ?? this).scope;
    const lookup = (name: string): unknown => {
      if (name === '$root') return root;
      if (name === '$context') return context.value;
      if (name === '$record') return (void this.form.revision.value, this.form.record);
      if (name === '$this') return group.cell;
      if (name === '$value') return value;
      // A group's own rules see its fields; its conditions look from outside.
      const start =
        this.spec.type === 'group' && this.spec.rules?.some((rule) => rule.assert === expression) ? this : group;
      for (let scope: FieldState | undefined = start; scope; scope = scope.parent?.scope) {
        const cell: Cell = scope.cell!;
        if (cell.children?.has(name) || own(cell.stored, name) !== undefined) return cell.member(name);
      }
    };
    return evaluate(compiled.trees.get(expression)!, { lookup, functions: compiled.functions });
  }

  /** An expression's result as a stored value. A sum that lacks an answer has none. */
  derive(expression: Expression): unknown {
    const result = this.evaluate(expression);
    return this.#encode(typeof result !== 'number' ? result : Number.isFinite(result) ? tidy(result) : undefined);
  }

  /** Whether a value is no answer. An option may be `null` or empty, and so may JSON. */
  isBlank(value: unknown): boolean {
    return this.type.holdsJson ? value === undefined : isEmpty(value) && !this.optionFor(value);
  }

  #encode(value: unknown): unknown {
    return this.isBlank(value) ? undefined : this.codec ? this.codec.write(value) : value;
  }

  get default(): unknown {
    const { spec } = this;
    if (spec.fault || this.kind === 'structure') return undefined;
    return (spec.defaultFrom ? this.derive(spec.defaultFrom) : undefined) ?? spec.default;
  }

  get #isMet(): boolean {
    try {
      return this.#condition?.value ?? true;
    } catch {
      // The condition is being worked out, and has come back to its own field: see `Cell.read`.
      void this.form.revision.value;
      return true;
    }
  }

  get visible(): boolean {
    return !this.spec.hidden && (this.parent?.visible ?? true) && this.#isMet;
  }

  /** Whether the answer is part of the form's value. */
  get kept(): boolean {
    return !!this.spec.keepWhenHidden || ((this.parent?.kept ?? true) && (this.#isMet || !!this.isSpared?.()));
  }

  #holds(flag?: boolean, condition?: Expression): boolean {
    return !!flag || (!!condition && !this.spec.fault && !!this.evaluate(condition));
  }

  get required(): boolean {
    return this.#holds(this.spec.required, this.spec.requiredWhen);
  }

  get disabled(): boolean {
    return (
      this.#holds(this.spec.disabled, this.spec.disabledWhen) || (this.parent?.disabled ?? this.form.disabled.value)
    );
  }

  get #isLocked(): boolean {
    return (
      this.#holds(this.spec.readonly, this.spec.readonlyWhen) ||
      (this.parent ? this.parent.#isLocked || !!this.parent.spec.compute : this.form.readonly.value)
    );
  }

  get readonly(): boolean {
    return this.#isLocked || !!this.spec.compute || !!this.type.isOutput;
  }

  get editable(): boolean {
    return this.visible && !this.disabled && !this.readonly && !this.spec.fault;
  }

  /** A computed field can't be edited, but its rules still hold. */
  get validated(): boolean {
    const { spec } = this;
    return !!this.cell && !spec.fault && !this.type.isOutput && this.visible && !this.disabled && !this.#isLocked;
  }

  /** False inside an optional group that has no answers, where nothing is required yet. */
  get inUse(): boolean {
    const group = this.parent?.scope;
    if (!group) return true;
    return group.cell!.key === undefined || (group.required ? group.inUse : group.#isAnswered);
  }

  get #isAnswered(): boolean {
    return (this.#answered ??= computed(() => hasAnswer(this.cell!.output))).value;
  }

  /** The answer, in the control's spelling. */
  get value(): unknown {
    const { cell, codec, spec } = this;
    const value = cell ? cell.read() : spec.compute && this.derive(spec.compute);
    if (
      spec.emptyValue !== undefined &&
      this.kind !== 'toggle' &&
      equal(value, spec.emptyValue) &&
      !this.optionFor(value)
    )
      return undefined;
    return !codec ? value : isEmpty(value) ? undefined : codec.read(value);
  }

  get typed(): Typed | undefined {
    const typed = this.cell?.typed;
    return typed?.type === this.spec.type ? typed : undefined;
  }

  get options(): readonly Option[] {
    return this.remote?.options.value ?? this.spec.options ?? [];
  }

  /** Whether text that is no option is an answer too. */
  get takesFreeText(): boolean {
    const { allowCustom, options } = this.spec;
    return allowCustom ?? (this.remote ? !!this.remote.fallback : !!this.type.takesAnyText && !options);
  }

  optionFor(value: unknown): Option | undefined {
    if (this.kind !== 'choice') return undefined;
    return findOption(this.options, value, this.spec, this.lenient) ?? this.remote?.known(value);
  }

  /** The values that are chosen now, whether the field takes one or many. */
  get chosen(): unknown[] {
    const { value } = this;
    if (this.isBlank(value)) return [];
    if (!this.holdsMany) return [value];
    return isList(value)
      ? value
      : this.lenient && typeof value === 'string'
        ? value.split(',').map((part) => part.trim())
        : [value];
  }

  /** A person's edit. `typed` is what they see, when that must stay as it is. */
  edit(value: unknown, typed?: Typed): void {
    const cell = this.cell!;
    this.form.change(cell, () => {
      cell.load(this.#encode(value), true);
      cell.typed = typed && { ...typed, type: this.spec.type };
      if (this.#validateOn === 'input') cell.shown = true;
    });
  }

  /** A person has left the field. */
  leave(): void {
    if (this.cell && this.#validateOn !== 'submit') this.cell.shown = true;
  }

  get #validateOn(): string {
    return this.spec.validateOn ?? this.form.validateOn;
  }

  /** Everything that is wrong, shown or not. */
  get issues(): readonly Issue[] {
    return (this.#issues ??= computed(() => this.findIssues())).value;
  }

  /** Runs the rules, and remembers nothing. */
  findIssues(): readonly Issue[] {
    if (!this.validated) return NO_ISSUES;
    const issues = (this.check ?? checkField)(this);
    if (this.checks) for (const check of this.checks) issues.push(...check(issues));
    return issues.length ? issues : NO_ISSUES;
  }

  /** The field's own issues that a person sees now, and the notes on its value. */
  get messages(): readonly Issue[] {
    return (this.#messages ??= computed(() => this.#findMessages())).value;
  }

  #findMessages(): readonly Issue[] {
    const { cell } = this;
    if (!cell) return NO_ISSUES;
    const issues = cell.shown ? this.issues : NO_ISSUES;
    const notes = this.form.notes.on(this);
    const trouble = this.remote?.trouble;
    return notes.length || trouble ? issues.concat(notes, trouble ?? []) : issues;
  }

  get invalid(): boolean {
    return this.messages.some(isError);
  }
}
