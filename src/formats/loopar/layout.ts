/** Reads the Loopar elements that hold other nodes: rows, tabs, cards, sections and inner forms. */
import { isEmpty, isList } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { defined } from '../shared/objects.js';
import {
  chosenLabel,
  isOn,
  labelFromName,
  textOf,
  unpacked,
  type ElementReader,
  type LooparNode,
  type Walk,
} from './node.js';

/** The width of a whole line, in the units of a node's `col`. */
const TWELFTHS = 12;
/** Shares of a line are fractions, whose sum may be a little off. */
const ROUNDING_ERROR = 0.01;

/** Reads a container that only stacks the nodes inside it. */
export const plain: ElementReader = (node, walk) => ({ type: 'column', fields: walk.children(node) });

/** A reader for a container with a heading. One that is `collapsible` becomes a panel. */
const headed =
  (type: string, heading: (node: LooparNode) => string | undefined): ElementReader =>
  (node, walk) => {
    const label = heading(node);
    const folds = !!label && isOn(node.data.collapsible);
    return {
      type: folds ? 'panel' : type,
      label,
      description: textOf(node.data.description),
      icon: textOf(node.data.icon),
      collapsed: (folds && isOn(node.data.collapsed)) || undefined,
      fields: walk.children(node),
    };
  };

const byTitle = ({ data }: LooparNode): string | undefined => textOf(data.title);
const byLabel = (node: LooparNode): string | undefined => chosenLabel(node) ?? byTitle(node);
/** Loopar never shows these elements' label. It is used once the container folds, which needs something to press. */
const byTitleUnlessFolding = (node: LooparNode): string | undefined =>
  byTitle(node) ?? (isOn(node.data.collapsible) ? textOf(node.data.label) : undefined);

/** Reads a row's `layout`: the relative widths of its cells. */
function weightsOf(node: LooparNode, walk: Walk): number[] | undefined {
  const written = unpacked(node.data.layout);
  if (isEmpty(written)) return undefined;
  if (isList(written)) {
    const weights = written.map((weight) => Number(textOf(weight)));
    if (weights.every((weight) => weight > 0 && Number.isFinite(weight))) return weights;
  }
  walk.say('warning', node, 'layout', '"layout" is no list of weights such as [60,40], and has no effect.');
  return undefined;
}

/** A node's `col`: its width in twelfths of its row. */
function widthOf(node: LooparNode | undefined): number | undefined {
  const width = Number(textOf(node?.data.col));
  return width >= 1 ? Math.min(width, TWELFTHS) : undefined;
}

interface Line {
  fields: Field[];
  weights: number[];
  /** The twelfths that no cell has taken yet. */
  free: number;
}

/** Fills lines of twelve, as Bootstrap does. A cell with no width shares what the others leave. */
function byTwelfths(cells: Field[], widths: (number | undefined)[]): Field {
  const drawnWidths = widths.filter((_, index) => !cells[index]!.hidden);
  const left = TWELFTHS - drawnWidths.reduce<number>((sum, width) => sum + (width ?? 0), 0);
  const share = left > 0 ? left / drawnWidths.filter((width) => !width).length : TWELFTHS;

  const lines: Line[] = [];
  for (const [index, cell] of cells.entries()) {
    const width = cell.hidden ? 0 : (widths[index] ?? share);
    let line = lines.at(-1);
    if (!line || width > line.free + ROUNDING_ERROR) {
      line = { fields: [], weights: [], free: TWELFTHS };
      lines.push(line);
    }
    line.fields.push(cell);
    if (width) line.weights.push(width);
    line.free -= width;
  }

  // A last weight with no cell keeps the rest of a line empty.
  const rows = lines.map(({ weights, fields, free }): Field => ({
    type: 'row',
    weights: free > ROUNDING_ERROR ? [...weights, free] : weights,
    fields,
  }));
  return rows.length > 1 ? { type: 'column', fields: rows } : rows[0]!;
}

/** The widths come from the row's `layout`, else from its cells' `col`. With neither, there are two halves. */
const row: ElementReader = (node, walk) => {
  const fields = walk.children(node);
  const weights = weightsOf(node, walk);
  const widths = fields.map((field) => widthOf(walk.nodeOf(field)));
  if (!weights && widths.some(Boolean)) return byTwelfths(fields, widths);
  return { type: 'row', weights: weights ?? [50, 50], fields };
};

/** Makes a field fit to be a tab's page. It is changed in place, as the walk has yet to give it its condition. */
function makePage(field: Field, walk: Walk): void {
  if (field.type === 'column') field.type = 'section';
  if (field.name !== undefined) return;
  const data = walk.nodeOf(field)?.data ?? {};
  const label = textOf(data.label) ?? textOf(data.title) ?? labelFromName(textOf(data.name) ?? '');
  if (label) field.label = label;
}

/** Every child is a page, whatever its element. */
const tabs: ElementReader = (node, walk) => {
  const fields = walk.children(node);
  for (const field of fields) makePage(field, walk);
  return { type: 'tabs', label: chosenLabel(node), fields };
};

/** A form inside the form: a section with a button, which checks the fields inside it and then fires the action. */
const form: ElementReader = (node, walk) => {
  const { action, action_text, document, render_response, name } = node.data;
  const section = headed('section', byTitle)(node, walk);
  const props = defined({ document: textOf(document), render_response: isOn(render_response) || undefined });
  const button = defined<Field>({
    type: 'button',
    name: textOf(action) ?? textOf(name) ?? 'submit',
    label: textOf(action_text),
    variant: 'primary',
    validates: true,
    props,
  });
  return { ...section, fields: [...section.fields!, button] };
};

/** The readers of the elements that hold other nodes, by element. */
export const CONTAINERS = new Map(
  Object.entries<ElementReader>({
    row,
    tabs,
    form,
    col: plain,
    div: plain,
    container: plain,
    fragment: plain,
    text_block: plain,
    text_block_icon: plain,
    banner: plain,
    banner_image: plain,
    card: headed('card', byLabel),
    feature_card: headed('card', byLabel),
    panel: headed('card', byTitleUnlessFolding),
    section: headed('section', byTitleUnlessFolding),
    tab: headed('section', byLabel),
  }),
);
