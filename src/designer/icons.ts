/** The designer's icons. They are imported one by one, as `<df-svg-icon>` would fetch dozens of its sets for them. */
import { guard } from 'lit/directives/guard.js';
import ArrowDown from 'lucide/dist/esm/icons/arrow-down.mjs';
import ArrowLeftToLine from 'lucide/dist/esm/icons/arrow-left-to-line.mjs';
import ArrowRightToLine from 'lucide/dist/esm/icons/arrow-right-to-line.mjs';
import ArrowUp from 'lucide/dist/esm/icons/arrow-up.mjs';
import ChevronRight from 'lucide/dist/esm/icons/chevron-right.mjs';
import ClipboardPaste from 'lucide/dist/esm/icons/clipboard-paste.mjs';
import Copy from 'lucide/dist/esm/icons/copy.mjs';
import CopyPlus from 'lucide/dist/esm/icons/copy-plus.mjs';
import Download from 'lucide/dist/esm/icons/download.mjs';
import Ellipsis from 'lucide/dist/esm/icons/ellipsis.mjs';
import EyeOff from 'lucide/dist/esm/icons/eye-off.mjs';
import FileText from 'lucide/dist/esm/icons/file-text.mjs';
import GitBranch from 'lucide/dist/esm/icons/git-branch.mjs';
import GripVertical from 'lucide/dist/esm/icons/grip-vertical.mjs';
import Keyboard from 'lucide/dist/esm/icons/keyboard.mjs';
import Monitor from 'lucide/dist/esm/icons/monitor.mjs';
import Pencil from 'lucide/dist/esm/icons/pencil.mjs';
import PencilRuler from 'lucide/dist/esm/icons/pencil-ruler.mjs';
import Play from 'lucide/dist/esm/icons/play.mjs';
import Plus from 'lucide/dist/esm/icons/plus.mjs';
import Puzzle from 'lucide/dist/esm/icons/puzzle.mjs';
import Redo2 from 'lucide/dist/esm/icons/redo-2.mjs';
import Scissors from 'lucide/dist/esm/icons/scissors.mjs';
import Search from 'lucide/dist/esm/icons/search.mjs';
import Settings2 from 'lucide/dist/esm/icons/settings-2.mjs';
import Sigma from 'lucide/dist/esm/icons/sigma.mjs';
import Smartphone from 'lucide/dist/esm/icons/smartphone.mjs';
import Tablet from 'lucide/dist/esm/icons/tablet.mjs';
import Trash from 'lucide/dist/esm/icons/trash.mjs';
import TriangleAlert from 'lucide/dist/esm/icons/triangle-exclamation-point.mjs';
import Undo2 from 'lucide/dist/esm/icons/undo-2.mjs';
import Upload from 'lucide/dist/esm/icons/upload.mjs';
import X from 'lucide/dist/esm/icons/x.mjs';
import { setAttributes } from '../controls/dom.js';
import type { Shapes } from '../controls/icon/generated/index.js';
import { builtInDesigns, designNamed } from './document/type-designs.js';

const TOOLS = {
  undo: Undo2,
  redo: Redo2,
  up: ArrowUp,
  down: ArrowDown,
  out: ArrowLeftToLine,
  duplicate: CopyPlus,
  copy: Copy,
  cut: Scissors,
  paste: ClipboardPaste,
  delete: Trash,
  more: Ellipsis,
  grip: GripVertical,
  add: Plus,
  close: X,
  rename: Pencil,
  openProperties: Settings2,
  find: Search,
  shortcuts: Keyboard,
  export: Download,
  phone: Smartphone,
  tablet: Tablet,
  desktop: Monitor,
  design: PencilRuler,
  preview: Play,
  problem: TriangleAlert,
  conditional: GitBranch,
  computed: Sigma,
  hidden: EyeOff,
  fold: ChevronRight,
  in: ArrowRightToLine,
  import: Upload,
};

/** The commands, buttons and marks that have an icon. */
export type DesignerToolName = keyof typeof TOOLS;

const SVG = 'http://www.w3.org/2000/svg';

/** Of the items that are no fields. */
const ROLE_ICONS = new Map(Object.entries({ form: FileText, branch: GitBranch, part: Puzzle }));

const PRESET_ICONS = new Map(
  [...builtInDesigns.values()].flatMap(({ presets }) => Object.entries(presets).map(([key, { icon }]) => [key, icon])),
);

function createSvg(shapes: Shapes): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  setAttributes(svg, { class: 'df-glyph', viewBox: '0 0 24 24', 'aria-hidden': true });
  for (const [tag, attributes] of shapes) {
    const shape = document.createElementNS(SVG, tag);
    setAttributes(shape, attributes);
    svg.append(shape);
  }
  return svg;
}

const drawIcon = (shapes: Shapes): unknown => guard([shapes], () => createSvg(shapes));

/** The icon of a tool, for a template. Screen readers pass it over. */
export const toolIcon = (tool: DesignerToolName): unknown => drawIcon(TOOLS[tool]);

/** The same for a type, for the role of an item that is no field, or for a preset of the palette. */
export const typeIcon = (type: string): unknown =>
  drawIcon(ROLE_ICONS.get(type) ?? PRESET_ICONS.get(type) ?? designNamed(type).icon);
