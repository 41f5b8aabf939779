/** Resolves the references of a JSON Schema: `$id`, `$ref`, anchors, and other documents that the host supplies. */
import { unescaped } from '../../../definition/address.js';
import {
  asText,
  fromPointer,
  isList,
  isPointer,
  isRecord,
  own,
  toPointer,
  type Data,
} from '../../../definition/data.js';
import { causeOf, type Diagnostic } from '../../../definition/diagnostics.js';
import { toRegExp } from '../../../definition/pattern.js';
import { entriesOf, isSchema, subschemas, type Schema } from './keywords.js';
import { Outlines } from './outline.js';

/** Stands for the address of a schema that has none. Nothing is ever fetched. */
const HOME = 'https://schema.invalid/';

/** A schema with an address of its own, and the anchors inside it. */
export interface Resource {
  address: string;
  root: Schema;
  anchors: Map<string, Data>;
  /** `$dynamicAnchor`s; `$recursiveAnchor` is the one with no name. */
  dynamic: Map<string, Data>;
  /** 3 to 7, or 0 for the drafts since. */
  oldDraft: number;
}

/** Where a schema object stands. */
interface Location {
  resource: Resource;
  /** The address that the document was supplied under; empty for the schema itself. */
  document: string;
  pointer: string;
}

function absolute(address: string, base: string): string {
  try {
    return address ? new URL(address, base).href : base;
  } catch {
    return address;
  }
}

/** The address or anchor that a schema gives itself. The old drafts ignore one that stands beside a `$ref`. */
function idOf(schema: Data, oldDraft: number, isRoot: boolean): string {
  if (oldDraft && schema.$ref && !isRoot) return '';
  // Drafts 3 and 4 spell it `id`. Where no such draft is named, that counts only if it looks like an address.
  const hasOldId = oldDraft ? oldDraft < 5 : /^(#|\w+:)/.test(asText(schema.id));
  const id = schema.$id ?? (hasOldId && schema.id);
  return typeof id === 'string' ? id : '';
}

const newResource = (address: string, root: Schema, oldDraft: number): Resource => ({
  address,
  root,
  anchors: new Map(),
  dynamic: new Map(),
  oldDraft,
});

/** The `oldDraft` that a schema names in its `$schema`, or else the one that it inherits. */
function oldDraftOf({ $schema }: Data, inherited: number): number {
  return typeof $schema === 'string' ? Number(/draft-0(\d)/.exec($schema)?.[1] ?? 0) : inherited;
}

function addAnchors(resource: Resource, schema: Data, anchorInId: string | undefined): void {
  for (const name of [anchorInId, schema.$anchor, schema.$dynamicAnchor]) {
    if (name && typeof name === 'string') resource.anchors.set(name, schema);
  }
  if (typeof schema.$dynamicAnchor === 'string') resource.dynamic.set(schema.$dynamicAnchor, schema);
  if (schema.$recursiveAnchor === true) resource.dynamic.set('', schema);
}

function referenceKeyword(schema: Data): string {
  if (schema.$ref !== undefined) return '$ref';
  return schema.$dynamicRef !== undefined ? '$dynamicRef' : '$recursiveRef';
}

/** A schema and the documents that it refers to: where each part stands, and what each reference means. */
export class Documents {
  readonly locations = new Map<Data, Location>();
  /** Broken references and patterns, by the schema that holds them. They judge nothing. */
  readonly problems = new Map<Data, Diagnostic>();
  /** The other documents that references have led to. */
  readonly used = new Map<string, Schema>();
  /** Whether any schema has `unevaluated…`. Only then do verdicts keep track of the keys that they have judged. */
  usesUnevaluated = false;
  /** Whether any schema can be reached in more than one way. */
  isShared = false;
  /** The schemas whose reference leads nowhere, with that reference. */
  readonly brokenReferences = new Map<Data, string>();
  readonly outlines: Outlines = new Outlines(this);
  #hasMaxLength = false;
  readonly #resources = new Map<string, Resource>();
  readonly #targets = new Map<Data, Schema | undefined>();
  readonly #patterns = new Map<string, RegExp>();
  readonly #supplied: () => unknown;
  /** The host's documents with their names, by each address that they answer to. */
  #others?: Map<string, [string, unknown]>;

  /** `supplied` gives other documents by address. It is asked only when a reference leads outside. */
  constructor(
    readonly root: Schema,
    supplied: () => unknown,
  ) {
    this.#supplied = supplied;
    this.#open(root, '', HOME, 0);
    // References add to the map while it is gone through.
    for (const schema of this.locations.keys()) this.target(schema);
  }

  /** Adds a document under an address of the caller's choice. */
  add(address: string, schema: Schema): void {
    this.used.set(address, schema);
    this.#open(schema, address, absolute(address, HOME), 0);
  }

  /** What a schema's reference leads to, before any dynamic scope. */
  target(schema: Data): Schema | undefined {
    const keyword = referenceKeyword(schema);
    const reference = schema[keyword];
    if (typeof reference !== 'string') return undefined;
    if (this.#targets.has(schema)) return this.#targets.get(schema);
    const base = this.locations.get(schema)?.resource.address ?? HOME;
    const found = this.find(reference, base);
    this.#targets.set(schema, found);
    this.isShared = true;
    if (found === undefined) this.#noteBrokenReference(schema, keyword, reference, base);
    return found;
  }

  #noteBrokenReference(schema: Data, keyword: string, reference: string, base: string): void {
    this.brokenReferences.set(schema, reference);
    const hasDocument = this.#resources.has(absolute(reference.split('#')[0]!, base));
    const cause = hasDocument
      ? 'leads to no schema'
      : 'needs another document. Supply it in context.schemas, under its address';
    this.#note(schema, hasDocument ? 'error' : 'warning', [keyword], `The reference "${reference}" ${cause}.`);
  }

  /** The schema at an address, whose fragment is a JSON Pointer or an anchor. */
  find(reference: string, base = HOME): Schema | undefined {
    const [written = '', ...rest] = reference.split('#');
    const address = absolute(written, base);
    const resource = this.#resources.get(address) ?? this.#fromHost(address, written, base);
    const fragment = unescaped(rest.join('#'));
    if (!resource || !isPointer(fragment)) return resource?.anchors.get(fragment);
    const follow = (pointer: string): unknown => fromPointer(pointer).reduce<unknown>(own, resource.root);
    const found = fragment === '/' ? (follow('/') ?? resource.root) : follow(fragment);
    // OpenAPI keeps schemas under `components`, which is no keyword.
    if (isRecord(found) && !this.locations.has(found)) {
      const { document, pointer } = this.locations.get(resource.root as Data)!;
      this.#index(found, { resource, document, pointer: pointer + fragment });
    }
    return isSchema(found) ? found : undefined;
  }

  /** A reference that `find` takes back to this schema. */
  addressOf(schema: Data): string {
    const { document, pointer } = this.locations.get(schema)!;
    return `${document}#${pointer.replaceAll('%', '%25')}`;
  }

  /** Up to draft 7, a `$ref` stands for its whole schema. */
  isBareReference(schema: Data): boolean {
    return typeof schema.$ref === 'string' && !!this.locations.get(schema)?.resource.oldDraft;
  }

  /** Whether a text that is too long could meet a pattern; see `Outline.clip`. */
  get needsClipping(): boolean {
    return this.#hasMaxLength && this.#patterns.size > 0;
  }

  /** Undefined for a pattern that is not valid. */
  pattern(source: unknown): RegExp | undefined {
    return this.#patterns.get(source as string);
  }

  /** Opens the host's document for an address, if there is one. */
  #fromHost(address: string, written: string, base: string): Resource | undefined {
    this.#others ??= new Map(
      entriesOf(this.#supplied()).flatMap((entry) =>
        [own(entry[1], '$id'), entry[0]]
          .filter((name) => typeof name === 'string')
          .map((name) => [absolute(name.replace(/#$/, ''), HOME), entry] as const),
      ),
    );
    const [name, schema] = this.#others.get(address) ?? this.#others.get(absolute(written, HOME)) ?? [];
    if (name === undefined || !isSchema(schema)) return undefined;
    const document = name.replace(/#$/, '');
    const home = absolute(document, HOME);
    if (!this.used.has(document)) {
      this.used.set(document, schema);
      this.#open(schema, document, home, this.#resources.get(base)?.oldDraft ?? 0);
    }
    return this.#resources.get(home);
  }

  /** Takes in a whole document. */
  #open(root: Schema, document: string, address: string, oldDraft: number): void {
    const resource = newResource(address, root, oldDraft);
    if (isRecord(root)) this.#index(root, { resource, document, pointer: '' });
    this.#resources.set(address, this.locations.get(root as Data)?.resource ?? resource);
  }

  /** Records where a schema and all those inside it stand, with their addresses, anchors and patterns. */
  #index(schema: Data, { resource, document, pointer }: Location): void {
    this.isShared ||= this.locations.has(schema);
    if (this.locations.has(schema)) return;
    const oldDraft = oldDraftOf(schema, resource.oldDraft);
    const [address, anchor] = idOf(schema, oldDraft, !pointer).split('#');
    if (address || !pointer) {
      resource = newResource(absolute(address!, resource.address), schema, oldDraft);
      if (!this.#resources.has(resource.address)) this.#resources.set(resource.address, resource);
    }
    this.locations.set(schema, { resource, document, pointer });
    addAnchors(resource, schema, anchor);
    this.usesUnevaluated ||= 'unevaluatedProperties' in schema || 'unevaluatedItems' in schema;
    this.#hasMaxLength ||= 'maxLength' in schema;
    if (typeof schema.pattern === 'string') this.#compile(schema, schema.pattern, ['pattern']);
    for (const [source] of entriesOf(schema.patternProperties)) {
      this.#compile(schema, source, ['patternProperties', source]);
    }
    for (const [keys, inner] of subschemas(schema)) {
      this.#index(inner, { resource, document, pointer: pointer + toPointer(...keys) });
    }
    if (isList(schema.allOf) && !schema.allOf.every(isSchema)) {
      this.#note(schema, 'error', ['allOf'], 'Each entry of "allOf" must be a schema.');
    }
  }

  #compile(schema: Data, source: string, keys: string[]): void {
    try {
      if (!this.#patterns.has(source)) this.#patterns.set(source, toRegExp(source));
    } catch (error) {
      this.#note(schema, 'error', keys, `The pattern "${source}" is not valid: ${causeOf(error).split(': ').at(-1)}.`);
    }
  }

  #note(schema: Data, severity: Diagnostic['severity'], keys: string[], text: string): void {
    this.problems.set(schema, { severity, at: toPointer(...keys), text });
  }
}
