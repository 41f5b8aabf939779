import { isList, isRecord, own, toPointer } from '../../definition/data.js';
import { causeOf, MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import type { Reading } from '../format.js';
import { defined } from '../shared/objects.js';
import { translateCondition, type Comparand } from './condition.js';
import { CONTENT, SITE_ELEMENTS } from './content.js';
import { openEntity, suppliedEntity, type Entity } from './entity.js';
import { bound, FIELDS } from './fields.js';
import { hidesItself, unhonouredKeys } from './keys.js';
import { CONTAINERS, plain } from './layout.js';
import { dataOf, isOn, isSet, textOf, type LooparNode, type Walk } from './node.js';
import { kindNamed, typeNamed } from '../../field-types/built-in.js';

const comparandOf = (field: Field | undefined): Comparand => {
  const kind = kindNamed(field?.type ?? '');
  return kind === 'toggle' ? 'flag' : kind === 'number' ? kind : 'text';
};

const hasChildren = ({ written: { elements } }: LooparNode): boolean => isList(elements) && elements.length > 0;

/** One reading of an entity, and of the entities of its tables. */
export class EntityWalk implements Walk {
  /** The entities that tables have asked for, by name. It grows while they are read, so that they may refer to one another. */
  readonly tables = new Map<string, Entity>();
  readonly #nodes = new Map<Field, LooparNode>();
  /** Each key that is not honoured, with the first node that has it. */
  readonly #styling = new Map<string, LooparNode>();
  readonly #unknown = new Set<string>();
  #made: Field[] = [];
  #count = 0;

  constructor(
    readonly reading: Reading,
    readonly top: Entity,
  ) {}

  read({ nodes, at }: Entity): Field[] {
    this.#measure(nodes, at, 1);
    this.#made = [];
    const fields = this.#readAll(nodes, at, false);
    // A condition may name a field that comes after it.
    const named = new Map(this.#made.filter(({ column }) => column).map((field) => [field.name, field]));
    for (const field of this.#made) this.#addCondition(field, (name) => comparandOf(named.get(name)));
    return fields;
  }

  /** One diagnostic for all of them, as a designed form has such keys on many nodes. */
  reportStyling(): void {
    const [first] = this.#styling;
    const keys = [...this.#styling.keys()].map((key) => `"${key}"`).join(', ');
    if (first)
      this.reading.report(
        'warning',
        first[1].at + toPointer('data', first[0]),
        `The form takes its look from its theme, and not from ${keys}. To keep such styling, give the node a "class" that the page styles.`,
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

  rowsOf({ data, written, at }: LooparNode): string | undefined {
    const attached = [
      [own(written, '__META__'), `${at}/__META__`],
      [own(data, '__META__'), `${at}/data/__META__`],
    ].find(([meta]) => isRecord(meta)) as [unknown, string] | undefined;
    const name = textOf(data.options)?.trim() || textOf(own(own(attached?.[0], 'Entity'), 'name'));
    if (!name || this.tables.has(name)) return name;
    const [child, place] = attached ?? suppliedEntity(this.reading.context, name);
    try {
      const entity = child == null ? (name === this.top.name ? this.top : undefined) : openEntity(child, place);
      return entity && (this.tables.set(name, entity), name);
    } catch (error) {
      if (!(error instanceof MetadataError)) throw error;
      this.reading.report('error', error.at, `The entity "${name}" can't be read. ${error.message}`);
    }
  }

  /** Before any node is read, so that metadata past a limit is refused at once. */
  #measure(list: unknown[], at: string, depth: number): void {
    enforce('depth', depth, at);
    enforce('fields', (this.#count += list.length), at);
    list.forEach((written, index) => {
      const elements = own(written, 'elements');
      if (isList(elements)) this.#measure(elements, `${at}/${index}/elements`, depth + 1);
    });
  }

  #readAll(list: unknown[], at: string, isHidden: boolean): Field[] {
    return Array.from(list, (written, index) => this.#readNode(written, `${at}/${index}`, isHidden)).flat();
  }

  #readNode(written: unknown, at: string, isInHidden: boolean): Field[] {
    const element = textOf(own(written, 'element'));
    if (!isRecord(written))
      return (this.reading.report('error', at, 'A node must be an object with an "element".'), []);
    if (!element) this.reading.report('error', at, 'The node has no "element".');
    if (isSet(written.data) && !isRecord(written.data))
      this.reading.report('error', `${at}/data`, '"data" must be an object.');
    const data = dataOf(written);
    const isHidden = hidesItself(data);
    const node: LooparNode = {
      element: element ?? 'div',
      kind: element?.toLowerCase() ?? 'div',
      data,
      written,
      at,
      isHidden: isHidden || isInHidden,
    };
    const read = this.#readElement(node);
    const field = defined({
      ...read,
      // Bootstrap's classes belong on a button itself, and would paint the box around ours.
      class:
        textOf(data.class)
          ?.split(/\s+/)
          .filter((name) => !/^btn(-|$)/.test(name))
          .join(' ') || undefined,
      hidden: isHidden || read.hidden,
      disabled: isOn(data.disabled) || undefined,
      props: this.hasControl(read.type!) ? data : read.props,
      origin: at,
    });
    this.#nodes.set(field, node);
    this.#made.push(field);
    // Nodes inside one that has no place for them would be lost, and they may be fields.
    return !read.fields && node.kind !== 'radio_group' && hasChildren(node) ? [field, ...this.children(node)] : [field];
  }

  #readElement(node: LooparNode): Field {
    const { element, kind, data } = node;
    const reader = FIELDS.get(kind) ?? CONTAINERS.get(kind) ?? CONTENT.get(kind);
    // A control registered for one of the definition's own types gets that type's members.
    if (this.hasControl(element) && !(reader && typeNamed(element))) {
      const fields = this.children(node);
      const isContainer = fields.length || (!textOf(data.name) && !FIELDS.has(kind) && isList(node.written.elements));
      return isContainer ? { type: element, label: textOf(data.label), fields } : bound(node, { type: element }, this);
    }
    if (reader) {
      this.#noteKeys(node);
      return reader(node, this);
    }
    const cause = SITE_ELEMENTS.has(kind) ? 'is part of a web site, and is not drawn in a form' : 'is not known';
    const fault = this.say(
      'warning',
      node,
      '',
      `the element "${element}" ${cause}. The host can supply it with registerControl.`,
    );
    return hasChildren(node) || SITE_ELEMENTS.has(kind) || !textOf(data.name)
      ? plain(node, this)
      : bound(node, { type: 'text', fault }, this);
  }

  #noteKeys(node: LooparNode): void {
    const { styling, unknown } = unhonouredKeys(node);
    for (const key of styling) if (!this.#styling.has(key)) this.#styling.set(key, node);
    for (const key of unknown) {
      if (!this.#unknown.has(key)) this.say('warning', node, key, `"${key}" is not a known key, and has no effect.`);
      this.#unknown.add(key);
    }
  }

  #addCondition(field: Field, comparand: (name: string) => Comparand): void {
    const node = this.#nodes.get(field)!;
    const written = node.data.display_on;
    const source = typeof written === 'boolean' ? String(written) : textOf(written);
    if (!isSet(written) || source?.trim() === '' || node.isHidden) return;
    try {
      if (!source) throw new TypeError('It must be text.');
      Object.assign(field, { visibleWhen: translateCondition(source, comparand), keepWhenHidden: true });
    } catch (error) {
      field.fault = this.say(
        'error',
        node,
        'display_on',
        `display_on "${source?.slice(0, 80) ?? ''}" can't be read. ${causeOf(error)}`,
      );
    }
  }
}
