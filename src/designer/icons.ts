import { guard } from 'lit/directives/guard.js';
import AppWindow from 'lucide/dist/esm/icons/app-window.mjs';
import ArrowDown from 'lucide/dist/esm/icons/arrow-down.mjs';
import ArrowLeftToLine from 'lucide/dist/esm/icons/arrow-left-to-line.mjs';
import ArrowRightToLine from 'lucide/dist/esm/icons/arrow-right-to-line.mjs';
import ArrowUp from 'lucide/dist/esm/icons/arrow-up.mjs';
import Banknote from 'lucide/dist/esm/icons/banknote.mjs';
import Binary from 'lucide/dist/esm/icons/binary.mjs';
import Braces from 'lucide/dist/esm/icons/braces.mjs';
import Calendar from 'lucide/dist/esm/icons/calendar.mjs';
import CalendarClock from 'lucide/dist/esm/icons/calendar-clock.mjs';
import ChevronRight from 'lucide/dist/esm/icons/chevron-right.mjs';
import CircleDot from 'lucide/dist/esm/icons/circle-dot.mjs';
import ClipboardPaste from 'lucide/dist/esm/icons/clipboard-paste.mjs';
import Clock from 'lucide/dist/esm/icons/clock.mjs';
import Code from 'lucide/dist/esm/icons/code.mjs';
import Columns2 from 'lucide/dist/esm/icons/columns-2.mjs';
import Columns3 from 'lucide/dist/esm/icons/columns-3.mjs';
import Copy from 'lucide/dist/esm/icons/copy.mjs';
import CopyPlus from 'lucide/dist/esm/icons/copy-plus.mjs';
import Download from 'lucide/dist/esm/icons/download.mjs';
import Ellipsis from 'lucide/dist/esm/icons/ellipsis.mjs';
import Eye from 'lucide/dist/esm/icons/eye.mjs';
import EyeOff from 'lucide/dist/esm/icons/eye-off.mjs';
import FileCode from 'lucide/dist/esm/icons/file-code.mjs';
import FilePen from 'lucide/dist/esm/icons/file-pen.mjs';
import FileText from 'lucide/dist/esm/icons/file-text.mjs';
import GitBranch from 'lucide/dist/esm/icons/git-branch.mjs';
import Globe from 'lucide/dist/esm/icons/globe.mjs';
import GripVertical from 'lucide/dist/esm/icons/grip-vertical.mjs';
import Group from 'lucide/dist/esm/icons/group.mjs';
import Hash from 'lucide/dist/esm/icons/hash.mjs';
import Heading from 'lucide/dist/esm/icons/letter-h.mjs';
import Image from 'lucide/dist/esm/icons/image.mjs';
import KeyRound from 'lucide/dist/esm/icons/key-round.mjs';
import Keyboard from 'lucide/dist/esm/icons/keyboard.mjs';
import Link from 'lucide/dist/esm/icons/link.mjs';
import ListChecks from 'lucide/dist/esm/icons/list-checks.mjs';
import ListOrdered from 'lucide/dist/esm/icons/list-ordered.mjs';
import ListTree from 'lucide/dist/esm/icons/list-tree.mjs';
import Mail from 'lucide/dist/esm/icons/mail.mjs';
import Minus from 'lucide/dist/esm/icons/minus.mjs';
import Monitor from 'lucide/dist/esm/icons/monitor.mjs';
import MousePointerClick from 'lucide/dist/esm/icons/mouse-pointer-click.mjs';
import MoveHorizontal from 'lucide/dist/esm/icons/move-horizontal.mjs';
import Palette from 'lucide/dist/esm/icons/palette.mjs';
import PanelTopClose from 'lucide/dist/esm/icons/panel-top-close.mjs';
import PanelsTopLeft from 'lucide/dist/esm/icons/panels-top-left.mjs';
import Paperclip from 'lucide/dist/esm/icons/paperclip.mjs';
import Pencil from 'lucide/dist/esm/icons/pencil.mjs';
import PencilRuler from 'lucide/dist/esm/icons/pencil-ruler.mjs';
import Phone from 'lucide/dist/esm/icons/phone.mjs';
import Pilcrow from 'lucide/dist/esm/icons/pilcrow.mjs';
import Play from 'lucide/dist/esm/icons/play.mjs';
import Plus from 'lucide/dist/esm/icons/plus.mjs';
import Puzzle from 'lucide/dist/esm/icons/puzzle.mjs';
import RectangleVertical from 'lucide/dist/esm/icons/rectangle-vertical.mjs';
import Redo2 from 'lucide/dist/esm/icons/redo-2.mjs';
import Rows2 from 'lucide/dist/esm/icons/rows-2.mjs';
import Scissors from 'lucide/dist/esm/icons/scissors.mjs';
import Search from 'lucide/dist/esm/icons/search.mjs';
import Settings2 from 'lucide/dist/esm/icons/settings-2.mjs';
import Shapes from 'lucide/dist/esm/icons/shapes.mjs';
import Sigma from 'lucide/dist/esm/icons/sigma.mjs';
import Signature from 'lucide/dist/esm/icons/signature.mjs';
import SlidersHorizontal from 'lucide/dist/esm/icons/sliders-horizontal.mjs';
import Smartphone from 'lucide/dist/esm/icons/smartphone.mjs';
import Split from 'lucide/dist/esm/icons/split.mjs';
import Square from 'lucide/dist/esm/icons/square.mjs';
import SquareCheck from 'lucide/dist/esm/icons/square-check.mjs';
import SquareChevronDown from 'lucide/dist/esm/icons/square-chevron-down.mjs';
import Star from 'lucide/dist/esm/icons/star.mjs';
import Table from 'lucide/dist/esm/icons/table.mjs';
import Tablet from 'lucide/dist/esm/icons/tablet.mjs';
import Tags from 'lucide/dist/esm/icons/tags.mjs';
import TextAlignStart from 'lucide/dist/esm/icons/text-align-start.mjs';
import TextQuote from 'lucide/dist/esm/icons/text-quote.mjs';
import Timer from 'lucide/dist/esm/icons/timer.mjs';
import ToggleRight from 'lucide/dist/esm/icons/toggle-right.mjs';
import Trash from 'lucide/dist/esm/icons/trash.mjs';
import TriangleAlert from 'lucide/dist/esm/icons/triangle-exclamation-point.mjs';
import Type from 'lucide/dist/esm/icons/type.mjs';
import Undo2 from 'lucide/dist/esm/icons/undo-2.mjs';
import Upload from 'lucide/dist/esm/icons/upload.mjs';
import X from 'lucide/dist/esm/icons/x.mjs';
import { setAttributes } from '../controls/dom.js';
import type { Shapes as Drawing } from '../controls/icon/generated/index.js';

// Imported one by one, as `<df-svg-icon>` would fetch dozens of its sets for a palette.
const TYPES = new Map(
  Object.entries({
    form: FileText,
    branch: GitBranch,
    part: Puzzle,
    row: Columns2,
    column: RectangleVertical,
    section: Rows2,
    card: Square,
    panel: PanelTopClose,
    tabs: PanelsTopLeft,
    steps: ListOrdered,
    text: Type,
    textarea: TextAlignStart,
    email: Mail,
    tel: Phone,
    url: Globe,
    password: KeyRound,
    richtext: Pilcrow,
    json: Braces,
    color: Palette,
    number: Hash,
    integer: Binary,
    currency: Banknote,
    slider: SlidersHorizontal,
    rating: Star,
    checkbox: SquareCheck,
    switch: ToggleRight,
    select: SquareChevronDown,
    radio: CircleDot,
    segmented: Columns3,
    autocomplete: Search,
    checkboxes: ListChecks,
    tags: Tags,
    date: Calendar,
    time: Clock,
    datetime: CalendarClock,
    duration: Timer,
    file: Paperclip,
    signature: Signature,
    range: MoveHorizontal,
    display: Eye,
    designer: PencilRuler,
    group: Group,
    list: Table,
    map: ListTree,
    variant: Split,
    heading: Heading,
    paragraph: TextQuote,
    image: Image,
    icon: Shapes,
    link: Link,
    button: MousePointerClick,
    markdown: FileCode,
    html: Code,
    iframe: AppWindow,
    divider: Minus,
    'markdown-editor': FilePen,
    'icon-picker': Shapes,
  }),
);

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
  custom: Puzzle,
  in: ArrowRightToLine,
  import: Upload,
};

export type Tool = keyof typeof TOOLS;

const SVG = 'http://www.w3.org/2000/svg';

const draw = (shapes: Drawing): unknown =>
  guard([shapes], () => {
    const svg = document.createElementNS(SVG, 'svg');
    setAttributes(svg, { class: 'df-glyph', viewBox: '0 0 24 24', 'aria-hidden': true });
    for (const [tag, attributes] of shapes)
      setAttributes(svg.appendChild(document.createElementNS(SVG, tag)), attributes);
    return svg;
  });

export const toolIcon = (tool: Tool): unknown => draw(TOOLS[tool]);

export const typeIcon = (type: string): unknown => draw(TYPES.get(type) ?? TOOLS.custom);
