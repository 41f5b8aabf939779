/**
 * The live fields of a form. They form a tree like the definition's, containers included, beside the tree of cells that
 * holds the answers. A field stores no answer itself: it reads and edits its cell, and works out from the definition
 * whether it is visible, required or wrong. Its getters read signals, so whatever draws it follows it.
 */
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { CheckedField } from '../definition/check.js';
import { equal, isEmpty, isList, own } from '../definition/data.js';
import { holdsValue, type Kind } from '../definition/kinds.js';
import type { Expression, Option } from '../definition/types.js';
import type { Cell, Typed } from './cell.js';
import type { Codec } from './codec.js';
import { dependOn } from './depend-on.js';
import { evaluate } from './expression/evaluate.js';
import type { RemoteOptions } from './features/remote-options.js';
import type { Structure } from './features/structure.js';
import type { FieldType } from './field-type.js';
import type { FormModel } from './form-model.js';
import { isError, NO_ISSUES, type Issue } from './issue.js';
import { originOf, returnTo } from './origins.js';
import { checkField, hasAnswer } from './rules/check-field.js';
import { findOption } from './rules/choices.js';
import { exactly, isNumeric, tidy } from './rules/decimal.js';
import { readTime } from './rules/time.js';

/** Shared by the fields that can have no children. A real signal would keep alive every form that follows it. */
const CHILDLESS: Signal<readonly FieldState[]> = {
  value: [] as readonly FieldState[],
  peek: () => CHILDLESS.value,
} as Signal<readonly FieldState[]>;

/** A further check of a field, which is given the issues that have been found so far. */
type Check = (found: readonly Issue[]) => readonly Issue[];

const childOf = (cell: Cell, key: string | number): Cell => cell.child(key);

/** The cell that a field's `path` or `name` leads to, from the group or row that it stands in. */
function boundCell({ name, path }: CheckedField, parent: FieldState): Cell | undefined {
  if (path) return path.reduce(childOf, parent.scope.cell!);
  return name === undefined ? undefined : parent.scope.cell!.child(name);
}

/** Whether the definition can put something into the value that nobody has entered. */
const suppliesValue = (spec: CheckedField): boolean =>
  !!spec.compute ||
  !!spec.defaultFrom ||
  spec.default !== undefined ||
  spec.emptyValue !== undefined ||
  spec.implied !== undefined;

/** No answer, in the type of the field's answers where that has such a value. */
function emptyAnswerOf({ kind, spec, type, holdsMany }: FieldState): unknown {
  if (type.holdsKeys) return {};
  if (holdsMany || type.hasRows) return [];
  if (kind === 'toggle') return spec.uncheckedValue ?? false;
  return kind === 'text' ? '' : null;
}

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

  // What features add. These are only declared, so that they take no room in the many fields that have none.
  /** Set where the answer is stored in another spelling than the control's. */
  declare codec?: Codec;
  /** Set where the options come from an expression or a source. */
  declare remote?: RemoteOptions;
  /** Set where the children come and go with the answer. */
  declare structure?: Structure;
  /** Runs in the place of the definition's own rules. */
  declare check?: (field: FieldState) => Issue[];
  /** Whether the answer stays although `visibleWhen` hides it. */
  declare isSpared?: () => boolean;
  /** Rounds a number that an expression has given, before it is stored. */
  declare round?: (result: number) => number;
  /** What `addCheck` has added. */
  declare checks?: Check[];
  declare private cleanups?: (() => void)[];

  /** The result of its own `visibleWhen`. */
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
    const { visibleWhen, fault } = spec;
    this.type = form.compiled.typeOf(spec);
    const isStructure = this.kind === 'structure';
    this.cell = cell ?? (holdsValue(this.kind) ? boundCell(spec, parent!) : undefined);
    this.children = isStructure || spec.fields || spec.ref !== undefined ? signal([]) : CHILDLESS;
    this.isConditional = !!(visibleWhen || parent?.isConditional);
    this.isPlain = !isStructure && !this.isConditional && !suppliesValue(spec);
    if (visibleWhen && !fault) this.#condition = computed(() => !!this.evaluate(visibleWhen));
    if (this.cell) this.#bindTo(this.cell);
    if (!fault) {
      for (const feature of form.compiled.features) feature.attach?.(this);
    }
    // A structure makes its own children. A faulty field keeps its whole value as it is, and so gets none.
    if (spec.fields && !this.structure && !(fault && this.cell)) this.open(spec.fields);
  }

  #bindTo(cell: Cell): void {
    cell.fields = cell.fields.length ? [...cell.fields, this] : [this];
    cell.retired = false;
    cell.changed();
    // Loading nothing makes the cell take the default of its structure.
    const hasDefault = this.kind === 'structure' && this.spec.default !== undefined;
    if (hasDefault && cell.stored === undefined && !cell.edited) cell.load(undefined);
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

  /** Adds a check, which runs after the definition's own rules, and on an empty field too. */
  addCheck(check: Check): void {
    this.checks ??= [];
    this.checks.push(check);
  }

  /** Has `cleanup` called when the field goes. */
  onDispose(cleanup: () => void): void {
    this.cleanups ??= [];
    this.cleanups.push(cleanup);
  }

  /** Ends the field and those below it. Their answers stay in the cells. */
  dispose(): void {
    for (const child of this.children.peek()) child.dispose();
    for (const cleanup of this.cleanups ?? []) cleanup();
    const { cell } = this;
    if (!cell) return;
    cell.fields = cell.fields.filter((field) => field !== this);
    cell.changed();
  }

  /** The nearest field that has a cell: this one, or one above. Its children's names are keys of that cell. */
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

  /** Whether loaded values may be loosely typed; see `Definition`. */
  get lenient(): boolean | undefined {
    return this.form.compiled.definition.lenient;
  }

  /** Evaluates one of the definition's expressions from this field's place. `value` stands for `$value`. */
  evaluate(expression: Expression, value: unknown = this.cell): unknown {
    const { trees, functions } = this.form.compiled;
    return evaluate(trees.get(expression)!, { lookup: (name) => this.#lookUp(name, expression, value), functions });
  }

  #lookUp(name: string, expression: Expression, value: unknown): unknown {
    const { form, spec } = this;
    const group = (this.parent ?? this).scope;
    switch (name) {
      case '$root':
        return form.root;
      case '$context':
        return form.context.value;
      case '$record':
        dependOn(form.revision);
        return form.root.fields[0]?.decode(form.record);
      case '$this':
        return group.cell;
      case '$value':
        return value;
    }
    // A group's own rules see its fields; its conditions look from outside.
    const isOwnRule = spec.type === 'group' && spec.rules?.some((rule) => rule.assert === expression);
    return (isOwnRule ? this : group).#findOutward(name);
  }

  /** What a name stands for in this group or row, or else in the nearest one around it that has it. */
  #findOutward(name: string): unknown {
    const cell = this.cell!;
    if (cell.children?.has(name) || own(cell.stored, name) !== undefined) return cell.member(name);
    return this.parent && this.parent.scope.#findOutward(name);
  }

  /** An expression's result, in the stored spelling. A sum that lacks an answer has none. */
  derive(expression: Expression): unknown {
    const result = this.evaluate(expression);
    if (typeof result !== 'number') return this.#encode(result);
    return this.#encode(Number.isFinite(result) ? (this.round ?? tidy)(result) : undefined);
  }

  /** Whether a value is no answer. An option may be `null` or empty, and so may JSON. */
  isBlank(value: unknown): boolean {
    return this.type.holdsJson ? value === undefined : isEmpty(value) && !this.optionFor(value);
  }

  /** A value in the stored spelling, in which no answer is `undefined`. */
  #encode(value: unknown): unknown {
    if (this.isBlank(value)) return undefined;
    return this.codec ? this.codec.write(value) : value;
  }

  /** A stored answer as expressions read it: a number is a number, and a `valueFormat` is undone. */
  decode(stored: unknown): unknown {
    const { codec, kind } = this;
    if (isEmpty(stored)) return kind === 'number' ? undefined : stored;
    const value = codec ? codec.read(stored) : stored;
    if (kind === 'time' && codec) return readTime(this.spec.type, value) ?? value;
    return kind === 'number' && typeof value === 'string' && isNumeric(value) ? exactly(value) : value;
  }

  /**
   * What stands for an emptied answer where the default would fill an absent one when the record is opened again.
   * A schema may refuse any of these, so there it takes an `emptyValue`.
   */
  get emptied(): unknown {
    const { spec, form } = this;
    const hasDefault = !isEmpty(spec.default) || spec.defaultFrom;
    if (!hasDefault || spec.emptyValue !== undefined || form.compiled.definition.schema !== undefined) return undefined;
    if (this.codec) return null;
    const empty = emptyAnswerOf(this);
    // Where that is an answer, as `null` is in JSON, it must not pass for a required one.
    return spec.required && !this.isBlank(empty) ? undefined : empty;
  }

  /** What it gives while nobody has answered. A structure's default is stored instead; see `Cell.load`. */
  get default(): unknown {
    const { spec } = this;
    if (spec.fault || this.kind === 'structure') return undefined;
    return (spec.defaultFrom ? this.derive(spec.defaultFrom) : undefined) ?? spec.default;
  }

  get #meetsCondition(): boolean {
    try {
      return this.#condition?.value ?? true;
    } catch {
      // The condition depends on its own field. That counts as met, and is looked at again after any change.
      dependOn(this.form.revision);
      return true;
    }
  }

  get visible(): boolean {
    return !this.spec.hidden && (this.parent?.visible ?? true) && this.#meetsCondition;
  }

  /** Whether the answer is part of the form's value. */
  get kept(): boolean {
    return !!this.spec.keepWhenHidden || ((this.parent?.kept ?? true) && (this.#meetsCondition || !!this.isSpared?.()));
  }

  /** Whether a flag such as `required` is set, or its condition, such as `requiredWhen`, holds now. */
  #holds(flag?: boolean, condition?: Expression): boolean {
    return !!flag || (!!condition && !this.spec.fault && !!this.evaluate(condition));
  }

  get required(): boolean {
    return this.#holds(this.spec.required, this.spec.requiredWhen);
  }

  get disabled(): boolean {
    if (this.#holds(this.spec.disabled, this.spec.disabledWhen)) return true;
    return this.parent ? this.parent.disabled : this.form.disabled.value;
  }

  /** Whether it has been made read-only, here or from above. A computed field is read-only without being locked. */
  get #isLocked(): boolean {
    const { spec, parent } = this;
    if (this.#holds(spec.readonly, spec.readonlyWhen)) return true;
    return parent ? parent.#isLocked || !!parent.spec.compute : this.form.readonly.value;
  }

  get readonly(): boolean {
    return this.#isLocked || !!this.spec.compute || !!this.type.isOutput;
  }

  /** Whether a person can change the answer now. */
  get editable(): boolean {
    return this.visible && !this.disabled && !this.readonly && !this.spec.fault;
  }

  /** Whether its rules apply now. A computed field can't be edited, but its rules still hold. */
  get validated(): boolean {
    const { spec } = this;
    return !!this.cell && !spec.fault && !this.type.isOutput && this.visible && !this.disabled && !this.#isLocked;
  }

  /** False inside an optional group that has no answers, where nothing is required yet. */
  get inUse(): boolean {
    const group = this.parent?.scope;
    if (!group) return true;
    // The record is always in use, and so is a row, which someone has asked for.
    if (group.cell!.key === undefined) return true;
    return group.required ? group.inUse : group.#isAnswered;
  }

  get #isAnswered(): boolean {
    this.#answered ??= computed(() => hasAnswer(this.cell!.output));
    return this.#answered.value;
  }

  /** The answer, in the control's spelling. */
  get value(): unknown {
    const { cell, codec, spec } = this;
    const value = cell ? cell.read() : spec.compute && this.derive(spec.compute);
    if (this.#isEmptyValue(value)) return undefined;
    if (!codec) return value;
    return isEmpty(value) ? undefined : codec.read(value);
  }

  /** Whether a value is the field's `emptyValue`, and not also something that a person can choose. */
  #isEmptyValue(value: unknown): boolean {
    const { emptyValue } = this.spec;
    return emptyValue !== undefined && this.kind !== 'toggle' && equal(value, emptyValue) && !this.optionFor(value);
  }

  /** The text that a person has typed, unless they typed it into a field of another type. */
  get typed(): Typed | undefined {
    const typed = this.cell?.typed;
    if (typed?.type !== this.spec.type) return undefined;
    // A box whose edit has been taken back shows the answer again, such as a default that comes later.
    return typed.text || typed.issue || this.cell!.edited ? typed : undefined;
  }

  /** The options that are offered now. */
  get options(): readonly Option[] {
    return this.remote?.options.value ?? this.spec.options ?? [];
  }

  /** Whether text that is no option is an answer too. */
  get takesFreeText(): boolean {
    const { allowCustom, options } = this.spec;
    if (allowCustom !== undefined) return allowCustom;
    return this.remote ? !!this.remote.fallback : !!this.type.takesAnyText && !options;
  }

  /** The option that a value stands for, among those that are offered or that a source has given before. */
  optionFor(value: unknown): Option | undefined {
    if (this.kind !== 'choice') return undefined;
    return findOption(this.options, value, this.spec, this.lenient) ?? this.remote?.known(value);
  }

  /** The values that are chosen now, whether the field takes one or many. */
  get chosen(): unknown[] {
    const { value } = this;
    if (this.isBlank(value)) return [];
    if (!this.holdsMany) return [value];
    if (isList(value)) return value;
    return this.lenient && typeof value === 'string' ? value.split(',').map((part) => part.trim()) : [value];
  }

  /** Makes a person's edit. `value` is in the control's spelling, and `typed` is the text that it was read from. */
  edit(value: unknown, typed?: Typed): void {
    const cell = this.cell!;
    const origin = originOf(this);
    this.form.change(cell, () => {
      // A row with no answer is left out of its list, so no default can fill it later.
      const isEmptied = this.isBlank(value) && cell.key !== undefined;
      cell.load(isEmptied ? this.emptied : this.#encode(value), true);
      cell.typed = typed && { ...typed, type: this.spec.type };
      returnTo(origin, this);
      if (this.#validateOn === 'input') cell.shown = true;
    });
  }

  /** Tells the field that a person has left it, which may show its issues. */
  leave(): void {
    if (this.cell && this.#validateOn !== 'submit') this.cell.shown = true;
  }

  get #validateOn(): string {
    return this.spec.validateOn ?? this.form.validateOn;
  }

  /** Everything that is wrong, shown or not. */
  get issues(): readonly Issue[] {
    this.#issues ??= computed(() => this.findIssues());
    return this.#issues.value;
  }

  /** Runs the rules, and remembers nothing. */
  findIssues(): readonly Issue[] {
    if (!this.validated) return NO_ISSUES;
    const issues = (this.check ?? checkField)(this);
    if (this.checks) {
      for (const check of this.checks) issues.push(...check(issues));
    }
    return issues.length ? issues : NO_ISSUES;
  }

  /** The field's own issues that a person sees now, and the notes on its value. */
  get messages(): readonly Issue[] {
    this.#messages ??= computed(() => this.#findMessages());
    return this.#messages.value;
  }

  #findMessages(): readonly Issue[] {
    const { cell } = this;
    if (!cell) return NO_ISSUES;
    const issues = cell.shown ? this.issues : NO_ISSUES;
    const notes = this.form.notes.on(this);
    const trouble = this.remote?.trouble;
    return notes.length || trouble ? issues.concat(notes, trouble ?? []) : issues;
  }

  /** Whether a person sees an error at the field now. */
  get invalid(): boolean {
    return this.messages.some(isError);
  }
}
