import { asText, isList, own, put } from '../definition/data.js';
import type { RemoteChoices } from '../formats/uimf/remote-choices.js';
import { member, sameId } from '../formats/uimf/members.js';
import type { OptionSource } from '../model/form-model.js';
import { HttpError } from '../server/http/problem.js';
import type { FormRegister } from './form-register.js';
import { OPERATION, type BoundForm, type FormContext } from './form.js';
import { InputCheck } from './input-check.js';
import type { Properties } from './metadata.js';
import { Reply } from './replies.js';
import { writeShape } from './wire.js';

export interface RunnerOptions {
  /** Whether this request may see and run the form. All may, unless told. */
  allow?(formId: string, request: Request): boolean | Promise<boolean>;
  /** Told of each failure whose cause is kept from the client. It is `console.error` unless told. */
  onError?(error: unknown, request: Request): void;
}

type Method = (inputs: object, context: FormContext) => unknown;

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

  async find(id: string, request: Request): Promise<BoundForm> {
    const type = this.register.getFormType(id);
    if (!type) throw new HttpError(404, `There is no form "${id.slice(0, 200)}".`);
    if (!(await this.allows(id, request))) throw new HttpError(403, `You are not allowed to use the form "${id}".`);
    return this.register.binder.bindForm(type);
  }

  /** Checks the inputs, and gives the function that runs the form with them. */
  async prepare(
    id: string,
    posted: unknown,
    request: Request,
    confirmsChoices = true,
  ): Promise<() => Promise<unknown>> {
    const form = await this.find(id, request);
    const check = this.#checks.get(form) ?? this.#checks.set(form, new InputCheck(form)).get(form)!;
    const { inputs, isLoad } = await check.read(
      posted,
      confirmsChoices ? (choices) => this.#sourceFor(choices, request) : undefined,
    );
    return async () => {
      const instance = this.register.binder.resolve(form.type) as Record<'load' | 'handle', Method>;
      return this.#write(form, await instance[isLoad ? 'load' : 'handle'](inputs, { request }));
    };
  }

  #write({ response, bound, isEditForm }: BoundForm, outcome: unknown): unknown {
    const { binder } = this.register;
    if (outcome instanceof Reply) return binder.serialize(outcome.members);
    const data = writeShape(response, outcome, binder);
    for (const [name, { binding }] of bound) {
      if (response.fields.some(({ id }) => sameId(id, name))) continue;
      // A member that is left out leaves its input as it is; null empties it.
      const value =
        isEditForm && name === OPERATION.output ? OPERATION.save : (outcome as Properties | undefined)?.[name];
      put(data, binder.memberName(name), value == null ? value : binding.write!(value));
    }
    put(data, binder.configuration.casing === 'pascal' ? 'Metadata' : 'metadata', own(outcome, 'metadata') ?? null);
    return binder.serialize(data);
  }

  /** Asks a form of this register about remote choices, as the client does. */
  #sourceFor({ form: id, input, parameters }: RemoteChoices, request: Request): OptionSource | undefined {
    const metadata = this.register.getMetadata(id);
    const takesIds = metadata?.inputFields.some((field) => sameId(field.id, 'ids'));
    // The client alone knows its last response.
    const isAskable = parameters.every(({ input: other, keys }) => !keys || (other && !keys.length));
    if (!metadata || !isAskable || !(takesIds || input.type === 'dropdown')) return undefined;

    return async ({ params, values }) => {
      try {
        const run = await this.prepare(
          id,
          { getAll: true, ...params, ids: values && { items: values } },
          request,
          false,
        );
        const reply = await run();
        const items = member(reply, 'items');
        if (!isList(items))
          throw new TypeError(`The form "${id}" is a source of choices, so its response needs "items".`);
        // A client may post as text what the source has as a number.
        const options = items
          .map((item) => member(item, 'value'))
          .map((value) => ({ value: values?.find((asked) => asText(asked) === asText(value)) ?? value }));
        return { options, more: Number(member(reply, 'totalItemCount')) > items.length };
      } catch (error) {
        // What the source refuses, as text for a number, is none of its choices.
        if (error instanceof HttpError && error.status < 500) return [];
        throw error;
      }
    };
  }
}
