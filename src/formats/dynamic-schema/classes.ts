/** The classes with which pragma-views builds a schema. The reader takes their instances and plain JSON alike. */

/**
 * An input. The `format` of a string is its length, of a number its range (`0-100`), and of a date `date`, `time` or
 * `datetime`.
 */
export class DynamicSchemaFieldItem {
  /** The original class has this, so code may still write to it. The form does not read it. */
  attributeMap = new Map<string, unknown>();

  /** `type` is `string`, `number`, `date`, `duration`, or a type given to `registerControl`. */
  constructor(
    public type: string,
    public format?: string | number,
  ) {}
}

/** A choice among `{id, text}` items. `datasource` names their list in the value, the context or the sources. */
export class DynamicSchemaCollectionItem {
  constructor(public datasource: string) {}
}

/** A value that is shown as text. */
export class DynamicSchemaReadonlyItem {}

/** One field of a schema, which is an array of these. A dotted `field` is a nested path. */
export class DynamicSchemaItem {
  constructor(
    public title: string,
    public field: string,
    public dataType: DynamicSchemaFieldItem | DynamicSchemaCollectionItem | DynamicSchemaReadonlyItem,
  ) {}
}
