/** Runs a form for a request: checks access and inputs, calls the form's method, and writes its response. */
import { asText, isList, own, put } from '../definition/data.js';
import type { Option } from '../definition/types.js';
import type { RemoteChoices } from '../formats/uimf/remote-choices.js';
import { member, sameId } from '../formats/uimf/members.js';
import type { OptionSource } from '../model/form-model.js';
import { HttpError } from '../server/http/problem.js';
import { OPERATION } from './bind-form.js';
import type { FormRegister } from './form-register.js';
import type { FormContext } from './form.js';
import { InputCheck } from './input-check.js';
import type { PropertyBag } from './metadata.js';
import { Reply } from './replies.js';
import type { BoundForm } from './types.js';
import { writeMembers } from './wire.js';

/** How the application takes part in running its forms. */
export interface RunnerOptions {
  /** Whether this request may see and run the form. By default all may. */
  allow?(formId: string, request: Request): boolean | Promise<boolean>;
  /** Told of each failure whose cause is kept from the client. The default is `console.error`. */
  onError?(error: unknown, request: Request): void;
}

type FormMethod = (inputs: object, context: FormContext) => unknown;

/** The choices in the response of a form that is a source. `asked` are the values that it was asked about. */
function choicesIn(
  response: unknown,
  formId: string,
  asked: readonly unknown[] = [],
): { options: Option[]; more: boolean } {
  const items = member(response, 'items');
  if (!isList(items))
    throw new TypeError(`The form "${formId}" is a source of choices, so its response needs "items".`);
  const options = items.map((item) => {
    const value = member(item, 'value');
    // A client may post as text what the source has as a number.
    return { value: asked.find((other) => asText(other) === asText(value)) ?? value };
  });
  return { options, more: Number(member(response, 'totalItemCount')) > items.length };
}

/** Runs the forms of a register. */
export class Runner {
  readonly #checks = new WeakMap<BoundForm, InputCheck>();

  constructor(
    readonly register: FormRegister,
    readonly options: RunnerOptions,
  ) {}

  async allows(id: string, request: Request): Promise<boolean> {
    return !this.options.allow || !!(await this.options.allow(id, request));
  }

  report(error: unknown, request: Request): void {
    if (this.options.onError) this.options.onError(error, request);
    else console.error(error);
  }

  /** The form with this id. Throws a 404 where there is none, and a 403 where the request may not use it. */
  async find(id: string, request: Request): Promise<BoundForm> {
    const type = this.register.getFormType(id);
    if (!type) throw new HttpError(404, `There is no form "${id.slice(0, 200)}".`);
    if (!(await this.allows(id, request))) throw new HttpError(403, `You are not allowed to use the form "${id}".`);
    return this.register.binder.bindForm(type);
  }

  /**
   * Checks the inputs, and gives the function that runs the form with them. Throws a 422 for inputs that are refused.
   * With `confirmsChoices`, a choice from another form is confirmed by running that form.
   */
  async prepare(
    id: string,
    posted: unknown,
    request: Request,
    confirmsChoices = true,
  ): Promise<() => Promise<unknown>> {
    const form = await this.find(id, request);
    const sourceFor = confirmsChoices ? (choices: RemoteChoices) => this.#sourceFor(choices, request) : undefined;
    const { inputs, isLoad } = await this.#checkOf(form).read(posted, sourceFor);
    return async () => {
      const instance = this.register.binder.resolve(form.type) as Record<'load' | 'handle', FormMethod>;
      const outcome = await instance[isLoad ? 'load' : 'handle'](inputs, { request });
      return this.#write(form, outcome);
    };
  }

  #checkOf(form: BoundForm): InputCheck {
    const check = this.#checks.get(form) ?? new InputCheck(form);
    this.#checks.set(form, check);
    return check;
  }

  /** The response as it is sent: the outputs, the members that inputs take their values from, and `metadata`. */
  #write({ response, inputsByMember, isEditForm }: BoundForm, outcome: unknown): unknown {
    const { binder } = this.register;
    if (outcome instanceof Reply) return binder.serialize(outcome.members);
    const data = writeMembers(response, outcome, binder);
    for (const [name, { binding }] of inputsByMember) {
      if (response.fields.some(({ id }) => sameId(id, name))) continue;
      const isOperation = isEditForm && name === OPERATION.output;
      const value = isOperation ? OPERATION.save : (outcome as PropertyBag | undefined)?.[name];
      // A member that is left out leaves its input as it is; null empties it.
      put(data, binder.memberName(name), value == null ? value : binding.write!(value));
    }
    put(data, binder.configuration.casing === 'pascal' ? 'Metadata' : 'metadata', own(outcome, 'metadata') ?? null);
    return binder.serialize(data);
  }

  /** A source that asks a form of this register about its choices, as the client does. None where it can't. */
  #sourceFor({ form: id, input, parameters }: RemoteChoices, request: Request): OptionSource | undefined {
    const metadata = this.register.getMetadata(id);
    const takesIds = metadata?.inputFields.some((field) => sameId(field.id, 'ids'));
    // A parameter may come from the form's last response, which only the client knows.
    const isAskable = parameters.every(({ input: other, keys }) => !keys || (other && !keys.length));
    if (!metadata || !isAskable || !(takesIds || input.type === 'dropdown')) return undefined;

    return async ({ params, values }) => {
      try {
        const posted = { getAll: true, ...params, ids: values && { items: values } };
        const run = await this.prepare(id, posted, request, false);
        return choicesIn(await run(), id, values);
      } catch (error) {
        // A value that the source refuses, such as text for a number, is none of its choices.
        if (error instanceof HttpError && error.status < 500) return [];
        throw error;
      }
    };
  }
}
