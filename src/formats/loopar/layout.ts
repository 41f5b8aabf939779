import { isList } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { defined } from '../shared/objects.js';
import {
  chosenLabel,
  isOn,
  isSet,
  labelFromName,
  textOf,
  unpacked,
  type ElementReader,
  type LooparNode,
  type Walk,
} from './node.js';

const TWELFTHS = 12;

export const plain: ElementReader = (node, walk) => ({ type: 'column', fields: walk.children(node) });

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
/** A label that Loopar never shows is needed once there has to be something to press. */
const byTitleUnlessFolding = (node: LooparNode): string | undefined =>
  byTitle(node) ?? (isOn(node.data.collapsible) ? textOf(node.data.label) : undefined);

function weightsOf(node: LooparNode, walk: Walk): number[] | undefined {
  const written = unpacked(node.data.layout);
  if (!isSet(written) || (isList(written) && !written.length)) return undefined;
  const weights = isList(written) ? written.map((weight) => Number(textOf(weight))) : [NaN];
  if (weights.every((weight) => weight > 0 && Number.isFinite(weight))) return weights;
  return void walk.say('warning', node, 'layout', '"layout" is no list of weights such as [60,40], and has no effect.');
}

/** Fills lines of twelve, as Bootstrap does. A cell with no width shares what the others leave. */
function byTwelfths(cells: Field[], widths: (number | undefined)[]): Field {
  const drawn = widths.filter((_, index) => !cells[index]!.hidden);
  const left = TWELFTHS - drawn.reduce<number>((sum, width) => sum + (width ?? 0), 0);
  const share = left > 0 ? left / drawn.filter((width) => !width).length : TWELFTHS;
  const lines: { weights: number[]; fields: Field[]; free: number }[] = [];
  cells.forEach((cell, index) => {
    const width = cell.hidden ? 0 : (widths[index] ?? share);
    if (!lines.length || width > lines.at(-1)!.free + 0.01) lines.push({ weights: [], fields: [], free: TWELFTHS });
    const line = lines.at(-1)!;
    line.fields.push(cell);
    if (width) line.weights.push(width);
    line.free -= width;
  });
  const rows = lines.map(({ weights, fields, free }): Field => ({
    type: 'row',
    weights: free > 0.01 ? [...weights, free] : weights,
    fields,
  }));
  return rows.length > 1 ? { type: 'column', fields: rows } : rows[0]!;
}

const row: ElementReader = (node, walk) => {
  const fields = walk.children(node);
  const weights = weightsOf(node, walk);
  const widths = fields
    .map((field) => Number(textOf(walk.nodeOf(field)?.data.col)))
    .map((width) => (width >= 1 ? Math.min(width, TWELFTHS) : undefined));
  return !weights && widths.some((width) => width)
    ? byTwelfths(fields, widths)
    : { type: 'row', weights: weights ?? [50, 50], fields };
};

/** Every child is a page, whatever its element. */
const tabs: ElementReader = (node, walk) => ({
  type: 'tabs',
  label: chosenLabel(node),
  fields: walk.children(node).map((child) => {
    const data = walk.nodeOf(child)?.data ?? {};
    const label = textOf(data.label) ?? textOf(data.title) ?? (labelFromName(textOf(data.name) ?? '') || undefined);
    // Changed in place, as the walk has yet to give it its condition.
    return Object.assign(
      child,
      defined({
        label: child.name === undefined ? label : child.label,
        type: child.type === 'column' ? 'section' : child.type,
      }),
    );
  }),
});

/** Its button checks the fields inside it, and then fires the action. */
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

/** The elements that hold other nodes. */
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
