/** The checks behind a schema's `format`. */
import { toRegExp } from '../../../definition/pattern.js';
import { readTime } from '../../rules/time.js';

const DATE_LENGTH = 'yyyy-mm-dd'.length;
const MAX_HOSTNAME_LENGTH = 253;

const matching =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);

/** A check that passes where `attempt` gives something and does not throw. */
const succeeding =
  (attempt: (text: string) => unknown) =>
  (text: string): boolean => {
    try {
      return !!attempt(text);
    } catch {
      return false;
    }
  };

const isDate = (text: string): boolean => readTime('date', text) === text;
// The zone may be left out, as RJSF and JSON Forms have saved times without one for years.
const isTime = matching(/^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(z|[+-]([01]\d|2[0-3]):[0-5]\d)?$/i);
const isDateTime = (text: string): boolean => {
  const [date, rest] = [text.slice(0, DATE_LENGTH), text.slice(DATE_LENGTH)];
  return isDate(date) && /^[t ].*(z|[+-]\d\d:\d\d)$/i.test(rest) && isTime(rest.slice(1));
};
const isHostLabel = matching(/^(?!-)[a-z\d-]{1,63}(?<!-)$/i);
const isHostname = (text: string): boolean =>
  text.length <= MAX_HOSTNAME_LENGTH && text.replace(/\.$/, '').split('.').every(isHostLabel);
const isReference = (text: string): boolean => !/[^\w\-.~:/?#[\]@!$&'()*+,;=%]|%(?![\da-f]{2})/i.test(text);
const hasScheme = matching(/^[a-z][a-z\d+.-]*:\S+$/i);

/** The formats that are checked. Any other is a note to the reader, as the standard has it. */
export const FORMATS = new Map<unknown, (text: string) => boolean>(
  Object.entries({
    date: isDate,
    time: isTime,
    'date-time': isDateTime,
    duration: matching(/^P(?!$)((\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?|\d+W)$/),
    email(text) {
      const [, name, host] = /^([\w!#$%&'*+/=?^`{|}~.-]+)@(.+)$/.exec(text) ?? [];
      if (!name || !host || /^\.|\.\.|\.$/.test(name)) return false;
      return host.includes('.') && !host.endsWith('.') && isHostname(host);
    },
    'idn-email': matching(/^[^\s@]+@[^\s@]+$/),
    hostname: isHostname,
    ipv4: matching(/^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/),
    ipv6: succeeding((text) => /^[\da-f:.]+$/i.test(text) && new URL(`http://[${text}]`)),
    uri: (text) => hasScheme(text) && isReference(text),
    'uri-reference': isReference,
    iri: hasScheme,
    url: matching(/^(https?|ftp):\/\/[^\s/?#]+([/?#]\S*)?$/i),
    uuid: matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i),
    regex: succeeding(toRegExp),
    'json-pointer': (text) => /^(\/|$)/.test(text) && !/~(?![01])/.test(text),
    'data-url': matching(/^data:[^,]*,/),
  } satisfies Record<string, (text: string) => boolean>),
);
