/** The base of the elements inside a designer. */
import type { PropertyDeclarations } from 'lit';
import { PROPERTY, SignalElement } from '../controls/signal-element.js';
import type { DesignEditor } from './document/editor.js';
import type { Workspace } from './workspace.js';

/** An element that shows a part of a workspace. Whoever makes it sets `space` before it enters the page. */
export class WorkspaceElement extends SignalElement {
  static override properties: PropertyDeclarations = { space: PROPERTY };

  declare space: Workspace;

  protected get editor(): DesignEditor {
    return this.space.editor;
  }
}
