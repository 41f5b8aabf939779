/**
 * The contract of a type's `design.ts`: what the designer offers for the type.
 * The file is optional, and so is all that it says. `design-defaults.ts` fills in the rest from the descriptor.
 */
import type { Shapes } from '../../controls/icon/generated/index.js';
import type { Data } from '../../definition/data.js';
import type { COMMON_MEMBERS } from '../../definition/members.js';
import type { Field } from '../../definition/types.js';
import type { FieldType } from '../../model/field-type.js';

/** The groups of the palette. */
export type PaletteGroup = 'layout' | 'form' | 'design' | 'html';

/** Where an entry stands in the palette. Lower places come first; they go in tens, to leave room between them. */
export interface PalettePlace {
  readonly group: PaletteGroup;
  readonly place: number;
}

/** A further entry of the palette, which adds the type with some members set, as "Email" adds a text field. */
export interface TypePreset<Member extends string = string> {
  readonly icon: Shapes;
  readonly palette: PalettePlace;
  readonly members: { readonly [Name in Member]?: unknown };
}

/** The members that the property panel offers for a type, by section, beside those that it offers for its kind. */
export interface PanelMembers<Member extends string = string> {
  readonly main?: readonly Member[];
  readonly logic?: readonly Member[];
  readonly validation?: readonly Member[];
  readonly more?: readonly Member[];
}

/** Words for a new field, in the designer's language. */
export interface StartWords {
  /** The name of the palette's entry. */
  readonly label: string;
  readonly sampleText: string;
  /** Gives "Page 1", "Page 2" and so on. */
  numbered(what: 'page' | 'branch' | 'option', count: number): string[];
}

/** What a type can use to describe the panel's control for one of its members. */
export interface PanelContext {
  /** The members of the field that is being designed. */
  readonly members: Data;
  /** The text of a message, by its key in the catalogue. */
  t(key: string): string;
  /** These words as options, with their labels. */
  options(words: readonly string[]): Field['options'];
}

/** What the designer knows of one type. `Member` stands for the names of the members that the type may have. */
export interface TypeDesign<Member extends string = string> {
  /** A Lucide icon, imported by itself: `<df-svg-icon>` would fetch dozens of its sets for one palette. */
  readonly icon?: Shapes;
  readonly palette?: PalettePlace;
  /** By a key that is no type's name. The catalogue names a preset as it names a type. */
  readonly presets?: Readonly<Record<string, TypePreset<Member>>>;
  /** The members that make a new field useful at once. One that holds a value also gets a name and a label. */
  start?(words: StartWords): { [Name in Member]?: unknown };

  readonly panel?: PanelMembers<Member>;
  /** The panel's control for a member, where the one that follows from the member's check will not do. */
  readonly controls?: { readonly [Name in Member]?: (context: PanelContext) => Field };
  /** A field can be turned into any type of the same family. Types with a simple answer have their kind as family. */
  readonly family?: string;
  /** Its place among its family in the panel's list of types. Lower places come first. */
  readonly familyPlace?: number;
  /** Whether the panel offers a default answer, which it edits with a field of this very type. */
  readonly hasDefault?: boolean;
  /** Further members that this field for the default needs to look like the real one. */
  readonly defaultNeeds?: readonly Member[];

  /** The `type` of the `<input>` for the value that a condition compares the answer with. */
  readonly conditionInput?: string;

  /** The member that is edited in place on the canvas, or `false` for none. */
  readonly editsInPlace?: Member | false;
  /** Its `text` may have several lines. */
  readonly hasLongText?: boolean;
  /** Its `text` is markup, which would make a poor name for it in the outline. */
  readonly hasMarkup?: boolean;
  /** Without a label it has no title on the canvas, where other containers show the name of their type. */
  readonly needsLabelForTitle?: boolean;
  /** Whether the canvas draws a stand-in with its icon and name, and not its element. */
  isBlank?(members: Data): boolean;
}

type MemberName<Type extends FieldType> = (keyof Type['members'] & string) | keyof typeof COMMON_MEMBERS;

/**
 * The default export of a `design.ts`. The compiler checks the names of types and members against the descriptors:
 *
 *     import type types from './type.js';
 *     export default { rating: { icon: Star, panel: { main: ['max'] } } } satisfies DesignsOf<typeof types>;
 */
export type DesignsOf<Types extends readonly FieldType[]> = {
  [Type in Types[number] as Type['name']]?: TypeDesign<MemberName<Type>>;
};
