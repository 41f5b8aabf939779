/** A field of a definition, and the groups that its members fall into. */
import type {
  Breakpoint,
  ButtonVariant,
  Column,
  Constraints,
  Expression,
  LabelEdge,
  Option,
  Path,
  Rule,
  Search,
  Severity,
  Source,
  ValidateOn,
} from './field-parts.js';

/** One field of a form. Any member may be written on any type, and a type reads those that apply to it. */
export interface Field
  extends
    FieldIdentity,
    FieldAppearance,
    FieldValue,
    FieldConditions,
    FieldValidation,
    TextMembers,
    NumberMembers,
    TimeMembers,
    ToggleMembers,
    ChoiceMembers,
    RangeMembers,
    FileMembers,
    ParentMembers,
    ContentMembers,
    FieldAnnotations,
    Constraints {}

/** What a field is, and where its answer stands in the value. */
interface FieldIdentity {
  /** `text` unless told. */
  type?: string;
  /** One literal key, dots and all. */
  name?: string;
  path?: Path;
}

/** What is drawn around the control, and how the browser treats it. */
interface FieldAppearance {
  label?: string;
  /** `none` keeps the label for screen readers alone. */
  labelEdge?: LabelEdge | 'none';
  /** Text that explains the field. */
  description?: string;
  /** A further hint under the control. */
  help?: string;
  helpUrl?: string;
  /** With a `schema`: an answer here gets a warning that the field is going away. */
  deprecated?: boolean;
  tooltip?: string;
  /** Where the tooltip opens, if there is room; on top unless told. */
  tooltipSide?: 'top' | 'right' | 'bottom' | 'left';
  placeholder?: string;
  /** A Lucide name. */
  icon?: string;
  class?: string;
  /** Columns to cover. */
  span?: number;
  /** Widths at which it is not drawn. Its value stays. */
  hideOn?: Breakpoint[];
  autocomplete?: string;
  autofocus?: boolean;
  spellcheck?: boolean;
  tabIndex?: number;
  accessKey?: string;
}

/** Where an answer comes from when nobody enters one, and how it is stored. */
interface FieldValue {
  default?: unknown;
  /**
   * A default that is worked out, such as `today()`. It is in the control's spelling, whatever the `valueFormat`. Where
   * it gives nothing, `default` counts.
   */
  defaultFrom?: Expression;
  /** What an emptied field holds. */
  emptyValue?: unknown;
  /** Stands in for no answer whenever the enclosing group is present, and never makes it present. */
  implied?: unknown;
  /**
   * The stored spelling. Dates and times: `timestamp`, `utc`, `offset` or a pattern such as `dd/MM/yyyy`.
   * Numbers: `string`. Files: `data-url`. Colours: `rgba`. Rich text: `delta`. Any type: `json`, for the value as JSON
   * text.
   * A list of `name` and `value`: `pairs`, JSON text that is also read from an object or from lines.
   * Choices: `option`, which also reads a value that is wrapped as `{"option": …}`.
   */
  valueFormat?: string;
  compute?: Expression;
}

/** Whether a field is shown, can be edited and must be answered: always, or while an expression holds. */
interface FieldConditions {
  required?: boolean;
  readonly?: boolean;
  disabled?: boolean;
  hidden?: boolean;
  visibleWhen?: Expression;
  requiredWhen?: Expression;
  disabledWhen?: Expression;
  readonlyWhen?: Expression;
  keepWhenHidden?: boolean;
}

/** Checks beyond the `Constraints`, and the words of their messages. */
interface FieldValidation {
  rules?: Rule[];
  /** A key of the element's `validators`. */
  validator?: string;
  validateOn?: ValidateOn;
  /** Replaces the text of every error of the field. It takes the tokens of a rule's message. */
  message?: string;
  /** The same for one code, such as `required`, `min` or `pattern`. */
  messages?: Record<string, string>;
  /** Shown from the start, until the field is edited. */
  notes?: { text: string; severity?: Severity }[];
}

/** For fields that are typed into. */
interface TextMembers {
  /** Of text: `email`, `url` or `tel`. Of a range: `date`, `time` or `datetime`, in the place of numbers. */
  format?: string;
  /** `#` is a digit, `@` a letter, `*` either; `!` escapes the next character. */
  mask?: string;
  /** The value leaves out the mask's fixed characters. */
  unmask?: boolean;
  /** The value leaves out white space at either end. */
  trim?: boolean;
  inputMode?: string;
  /** Offers a button that empties the field. */
  clearable?: boolean;
  /** Shows how many characters are left. */
  counter?: boolean;
  rows?: number;
  /** A `json` field takes text that is no JSON, and starts with no bracket or quote, as a string. */
  looseText?: boolean;
  /** A textarea grows with its text up to this many rows. */
  maxRows?: number;
  resize?: 'none' | 'both' | 'horizontal' | 'vertical';
}

/** For numbers and amounts of money. */
interface NumberMembers {
  /** An ISO 4217 code. */
  currency?: string;
  /** How a number is shown, as options of `Intl.NumberFormat`. With `style: 'percent'`, 0.5 is typed as 50. */
  numberFormat?: Intl.NumberFormatOptions;
  /** What the arrow keys add, where that is no rule. */
  increment?: number;
}

/** For dates and times. */
interface TimeMembers {
  /** How a date or time is shown as text, as options of `Intl.DateTimeFormat`. */
  dateFormat?: Intl.DateTimeFormatOptions;
  /** Weekdays that can't be chosen; 0 is Sunday. */
  excludeDays?: number[];
  excludeDates?: string[];
}

/** For checkboxes and switches. */
interface ToggleMembers {
  checkedValue?: unknown;
  uncheckedValue?: unknown;
  /** Text beside a checkbox or switch; the label then stands where other labels do. */
  caption?: string;
}

/** For fields with options. */
interface ChoiceMembers {
  options?: (Option | string | number | boolean | null)[];
  /** Options taken from the answers or the context. Where it gives no list, `source` is asked. */
  optionsFrom?: Expression;
  source?: string | Source;
  /** The members that hold these, in the items of `optionsFrom` or `source`. */
  optionKeys?: { value?: string; label?: string; group?: string };
  /** The members that identify an option whose value is an object. */
  compareBy?: string[];
  multiple?: boolean;
  /** Text that is no option is an answer too. */
  allowCustom?: boolean;
  search?: Search;
  /** Options per row, or a container's own `maxColumns`. */
  columns?: number | string;
}

/** For ranges. */
interface RangeMembers {
  /** The labels of a range's two ends. */
  captions?: [from: string, to: string];
}

/** For files. */
interface FileMembers {
  /** Types and extensions of files, as in HTML. */
  accept?: string;
  /** Bytes per file. */
  maxSize?: number;
}

/** For fields that hold other fields: groups, lists, maps, variants and containers. */
interface ParentMembers {
  fields?: Field[];
  /**
   * A key of `definitions`, in the place of `fields`. A group with one opens as far as its data goes, then on request.
   */
  ref?: string;
  /** Each row of a list of scalars, or each value of a map. */
  item?: Field;
  /** What a list or map calls one row, as in "Add line". */
  itemLabel?: string;
  /** The keys, inside a row, of the answer that follows its number in its title. */
  itemTitle?: Path;
  /** Row operations that a list or map does not offer. */
  lock?: ('add' | 'remove' | 'move' | 'duplicate')[];
  /** A list's rows start at this index; other fields bind those before it. */
  offset?: number;
  /** A map takes only the keys in which this regular expression is found. */
  keyPattern?: string;
  keyLabel?: string;
  branches?: Branch[];
  /** The relative widths of a row's cells. More children than weights wrap. */
  weights?: number[];
  /** A panel starts closed. A group with a `ref` opens on request, even where it is not inside itself. */
  collapsed?: boolean;
  /** Steps end in a review of the answers. */
  review?: boolean;
}

/** For what shows or does something and asks for no answer, such as a heading, a link or a button. */
interface ContentMembers {
  text?: string;
  url?: string;
  /** Of a heading, 1 to 6. */
  level?: number;
  /** A button checks the fields of the container that it stands in, and acts only if they pass. */
  validates?: boolean;
  /** A question that a person must agree to before a button acts. */
  confirm?: string;
  variant?: ButtonVariant;
}

/** What a field carries for others than the person who fills it in. */
interface FieldAnnotations {
  column?: Column;
  /** Anything else, for a custom control or the host. */
  props?: Record<string, unknown>;
  /** Where this field stands in the metadata that it was read from, as a JSON Pointer; diagnostics use it. */
  origin?: string;
  /** Why the field can't be drawn. A notice takes its place, and its value is kept. */
  fault?: string;
}

/** One alternative of a `variant`. */
export interface Branch {
  label?: string;
  /** Picks this branch for a loaded `$value`. Without it, the branch whose fields fit best is picked. */
  when?: Expression;
  /**
   * The address of its alternative in the definition's `schema`, such as `#/oneOf/1`. While it is open, only that one's
   * errors show.
   */
  schema?: string;
  /**
   * With a `schema`, names a branch that has no label: `string`, `number`, `integer`, `boolean`, `object`, `array`,
   * `choice` or `other`.
   */
  holds?: string;
  /** Bound inside the variant's value; a field with `path: []` is that value. */
  fields: Field[];
}
