type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsSettable<Element, Name extends keyof Element> = Element[Name] extends (...parameters: never[]) => unknown
  ? false
  : IsSame<Pick<Element, Name>, { -readonly [Key in keyof Pick<Element, Name>]: Element[Key] }>;

/** The properties that an element adds to `HTMLElement` and that a template can set: no methods, and nothing read-only. */
export type Settable<Element> = {
  [
    Name in keyof Element as Name extends keyof HTMLElement
      ? never
      : IsSettable<Element, Name> extends true
        ? Name
        : never
  ]?: Element[Name];
};

export {};
