/** Waits for a form's slow rules. The features that have such rules bring this module along. */
import type { FieldState } from './field-state.js';
import type { FormModel, Task } from './form-model.js';

function tasksWithin(form: FormModel, part?: FieldState): Task[] {
  const inside = part && new Set(part.inputs);
  return [...form.tasks].filter(({ field }) => inside?.has(field) ?? true);
}

/** Differs after anything that may have cancelled a slow rule, or changed what it is about. */
const circumstancesOf = ({ revision, connected, disabled, readonly }: FormModel): string =>
  [revision.peek(), connected.peek(), disabled.peek(), readonly.peek()].join();

/** Whether a task can no longer check an answer that is still in the value. */
function isCutOff(task: Task): boolean {
  const { field } = task;
  return field.form.tasks.has(task) && field.kept && !(field.validated && field.form.connected.peek());
}

async function finishTasks(form: FormModel, within?: FieldState, meanwhile?: () => void): Promise<boolean> {
  let startedIn: string | undefined;
  while (true) {
    if (startedIn !== circumstancesOf(form)) {
      startedIn = circumstancesOf(form);
      for (const task of tasksWithin(form, within)) task.run?.();
    }
    meanwhile?.();
    const running = tasksWithin(form, within).filter((task) => task.pending);
    if (!running.length) return true;
    const needed = running.filter(({ field }) => field.validated);
    await Promise.all(running.map((task) => task.pending));
    if (needed.some(isCutOff)) return false;
  }
}

/** Makes validation wait for a task, until it is deleted from its form's `tasks`. */
export function addTask(task: Task): void {
  const { form } = task.field;
  form.tasks.add(task);
  form.finishTasks ??= (within, meanwhile) => finishTasks(form, within, meanwhile);
}
