/** Walks the tree of a Loopar entity: hands each node to the reader of its element, and adds what any node may have. */
import { isList, isRecord, own, toPointer, type Data } from '../../definition/data.js';
import { causeOf, MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import { kindNamed, typeNamed } from '../../field-types/built-in.js';
import type { Reading } from '../format.js';
import { defined } from '../shared/objects.js';
import { translateCondition, type Comparand } from './condition.js';
import { CONTENT, SITE_ELEMENTS } from './content.js';
import { attachedEntity, openEntity, suppliedEntity, type Entity } from './entity.js';
import { FIELDS, withValue } from './fields.js';
import { hidesItself, unhonouredKeys } from './keys.js';
import { CONTAINERS, plain } from './layout.js';
import { dataOf, isOn, isSet, textOf, type LooparNode, type Walk } from './node.js';

function comparandOf(field: Field | undefined): Comparand {
  const kind = kindNamed(field?.type);
  if (kind === 'toggle') return 'flag';
  return kind === 'number' ? 'number' : 'text';
}

const hasChildren = ({ written: { elements } }: LooparNode): boolean => isList(elements) && elements.length > 0;

/**
 * A node's classes, but for Bootstrap's `btn-*`. Those belong on a button itself, and would paint the box around ours.
 */
function classOf(data: Data): string | undefined {
  const names = textOf(data.class)?.split(/\s+/) ?? [];
  return names.filter((name) => name !== 'btn' && !name.startsWith('btn-')).join(' ') || undefined;
}

/** One reading of an entity, and of the entities of its tables. */
export class EntityWalk implements Walk {
  /**
   * The entities that tables have asked for, by name. It grows while they are read, so that they may refer to one
   * another.
   */
  readonly tables = new Map<string, Entity>();
  readonly #nodes = new Map<Field, LooparNode>();
  /** Each key of appearance that is not honoured, with the first node that has it. */
  readonly #stylingKeys = new Map<string, LooparNode>();
  /** The unknown keys that have been reported. Each is reported once. */
  readonly #unknownKeys = new Set<string>();
  /** The fields of the entity that is being read, at every depth. */
  #fields: Field[] = [];
  #nodeCount = 0;

  /** `top` is the form's own entity, which one of its tables may hold again. */
  constructor(
    readonly reading: Reading,
    readonly top: Entity,
  ) {}

  /** The fields of an entity: the form's own, or one of `tables`. */
  read({ nodes, at }: Entity): Field[] {
    this.#measure(nodes, at, 1);
    this.#fields = [];
    const fields = this.#readAll(nodes, at, false);
    // Conditions come last, as one may name a field that stands after it.
    const stored = new Map(this.#fields.filter(({ column }) => column).map((field) => [field.name, field]));
    for (const field of this.#fields) this.#addCondition(field, (name) => comparandOf(stored.get(name)));
    return fields;
  }

  /** Warns of all the keys of appearance at once, as a designed form has them on many nodes. */
  reportStyling(): void {
    const [first] = this.#stylingKeys;
    if (!first) return;
    const [firstKey, firstNode] = first;
    const keys = [...this.#stylingKeys.keys()].map((key) => `"${key}"`).join(', ');
    this.reading.report(
      'warning',
      firstNode.at + toPointer('data', firstKey),
      `The form takes its look from its theme, and not from ${keys}. ` +
        'To keep such styling, give the node a "class" that the page styles.',
    );
  }

  children({ written: { elements }, at, isHidden }: LooparNode): Field[] {
    if (isList(elements)) return this.#readAll(elements, `${at}/elements`, isHidden);
    if (isSet(elements)) this.reading.report('error', `${at}/elements`, '"elements" must be an array of nodes.');
    return [];
  }

  nodeOf(field: Field): LooparNode | undefined {
    return this.#nodes.get(field);
  }

  hasControl(type: string): boolean {
    return this.reading.hasControl(type);
  }

  say(severity: 'error' | 'warning', { data, element, at }: LooparNode, key: string, text: string): string {
    const said = `"${textOf(data.name) ?? textOf(data.label) ?? element}": ${text}`;
    this.reading.report(severity, at + (key ? toPointer('data', key) : '/element'), said);
    return said;
  }

  rowsOf(node: LooparNode): string | undefined {
    const attached = attachedEntity(node);
    const name = textOf(node.data.options)?.trim() || textOf(own(own(attached?.written, 'Entity'), 'name'));
    if (!name || this.tables.has(name)) return name;

    const { written, at } = attached ?? suppliedEntity(this.reading.context, name);
    if (written == null && name !== this.top.name) return undefined;
    try {
      this.tables.set(name, written == null ? this.top : openEntity(written, at));
      return name;
    } catch (error) {
      if (!(error instanceof MetadataError)) throw error;
      this.reading.report('error', error.at, `The entity "${name}" can't be read. ${error.message}`);
      return undefined;
    }
  }

  /** Throws where the tree is too large or too deep. It runs before any node is read, to refuse such a tree at once. */
  #measure(list: unknown[], at: string, depth: number): void {
    enforce('depth', depth, at);
    this.#nodeCount += list.length;
    enforce('fields', this.#nodeCount, at);
    list.forEach((written, index) => {
      const elements = own(written, 'elements');
      if (isList(elements)) this.#measure(elements, `${at}/${index}/elements`, depth + 1);
    });
  }

  #readAll(list: unknown[], at: string, isHidden: boolean): Field[] {
    return Array.from(list, (written, index) => this.#readNode(written, `${at}/${index}`, isHidden)).flat();
  }

  /** Checks the shape of a node. One with no element is taken for a `div`, so that the nodes inside it are kept. */
  #toNode(written: Data, at: string, isInHidden: boolean): LooparNode {
    const named = textOf(own(written, 'element'));
    if (!named) this.reading.report('error', at, 'The node has no "element".');
    if (isSet(written.data) && !isRecord(written.data)) {
      this.reading.report('error', `${at}/data`, '"data" must be an object.');
    }
    const element = named ?? 'div';
    const data = dataOf(written);
    return { element, kind: element.toLowerCase(), data, written, at, isHidden: isInHidden || hidesItself(data) };
  }

  #readNode(written: unknown, at: string, isInHidden: boolean): Field[] {
    if (!isRecord(written)) {
      this.reading.report('error', at, 'A node must be an object with an "element".');
      return [];
    }
    const node = this.#toNode(written, at, isInHidden);
    const { data } = node;
    const read = this.#readElement(node);
    const field = defined({
      ...read,
      class: classOf(data),
      hidden: hidesItself(data) || read.hidden,
      disabled: isOn(data.disabled) || undefined,
      props: this.hasControl(read.type!) ? data : read.props,
      origin: at,
    });
    this.#nodes.set(field, node);
    this.#fields.push(field);

    // Nodes inside one that has no place for them may be fields, so they follow it. A radio group's are its options.
    const hasStrays = hasChildren(node) && !read.fields && node.kind !== 'radio_group';
    return hasStrays ? [field, ...this.children(node)] : [field];
  }

  #readElement(node: LooparNode): Field {
    const { element, kind } = node;
    const reader = FIELDS.get(kind) ?? CONTAINERS.get(kind) ?? CONTENT.get(kind);
    // A control that the host has registered for a built-in type expects that type's members, so the reader still runs.
    if (this.hasControl(element) && !(reader && typeNamed(element))) return this.#readCustom(node);
    if (!reader) return this.#readUnknown(node);
    this.#noteKeys(node);
    return reader(node, this);
  }

  /** An element for which the host has a control. It is a container or holds a value, as its node suggests. */
  #readCustom(node: LooparNode): Field {
    const { element, kind, data, written } = node;
    const fields = this.children(node);
    const isContainer = fields.length > 0 || (!textOf(data.name) && !FIELDS.has(kind) && isList(written.elements));
    if (isContainer) return { type: element, label: textOf(data.label), fields };
    return withValue(node, { type: element }, this);
  }

  /** The nodes inside an unknown element are still drawn. One that seems to hold a value keeps it, behind a notice. */
  #readUnknown(node: LooparNode): Field {
    const isOfSite = SITE_ELEMENTS.has(node.kind);
    const cause = isOfSite ? 'is part of a web site, and is not drawn in a form' : 'is not known';
    const text = `the element "${node.element}" ${cause}. The host can supply it with registerControl.`;
    const fault = this.say('warning', node, '', text);
    if (hasChildren(node) || isOfSite || !textOf(node.data.name)) return plain(node, this);
    return withValue(node, { type: 'text', fault }, this);
  }

  #noteKeys(node: LooparNode): void {
    const { styling, unknown } = unhonouredKeys(node);
    for (const key of styling) {
      if (!this.#stylingKeys.has(key)) this.#stylingKeys.set(key, node);
    }
    for (const key of unknown) {
      if (!this.#unknownKeys.has(key))
        this.say('warning', node, key, `"${key}" is not a known key, and has no effect.`);
      this.#unknownKeys.add(key);
    }
  }

  /** Gives a field the `display_on` of its node, or a `fault` where that can't be read. */
  #addCondition(field: Field, comparand: (name: string) => Comparand): void {
    const node = this.#nodes.get(field)!;
    const written = node.data.display_on;
    const source = typeof written === 'boolean' ? String(written) : textOf(written);
    if (!isSet(written) || source?.trim() === '' || node.isHidden) return;
    try {
      if (!source) throw new TypeError('It must be text.');
      field.visibleWhen = translateCondition(source, comparand);
      field.keepWhenHidden = true;
    } catch (error) {
      const text = `display_on "${source?.slice(0, 80) ?? ''}" can't be read. ${causeOf(error)}`;
      field.fault = this.say('error', node, 'display_on', text);
    }
  }
}
