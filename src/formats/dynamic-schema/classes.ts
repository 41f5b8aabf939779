/** An input. The `format` of a string is its length, of a number its range (`0-100`), and of a date `date`, `time` or `datetime`. */
export class DynamicSchemaFieldItem {
  /** Here for code that touches it. The form does not read it. */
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
