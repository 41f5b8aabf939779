/** How the command is called, and how it ends. */

/** The exit codes. Warnings alone are a success. */
export const EXIT = { success: 0, error: 1, wrongCall: 2 } as const;

/** The path that stands for standard input. */
export const STDIN = '-';

/** A wrong call, or a file that isn't there. The command exits with `EXIT.wrongCall`. */
export class UsageError extends Error {}

/** What `convert --to` can write. */
export const TARGETS = ['definition', 'json-schema', 'typescript', 'sql', 'html'];

/** What `--help` prints. */
export const HELP = `Usage: dynamic-form COMMAND [OPTIONS]

  check FILE...        Print what is wrong in form files, as file:line:column
      --json             as JSON
  convert FILE         Write the form in another language to standard output
      --to TARGET        ${TARGETS.join(', ')}
      --dialect NAME     for sql: postgres (the default), sqlite, mysql
      --name NAME        of the table or the type
  validate FILE DATA   Check a record, an array of them or JSON Lines
      --lines            DATA is JSON Lines, whatever its name
      --json             print each refused record's messages as a line of JSON
  serve FILE           Show the form on this machine, and follow the file
      --port NUMBER      a free one unless told

  --format NAME        The form's format, in the place of detection
  --context FILE       The host's data, as JSON or YAML
  --lang TAG           The language of messages and labels
  --time-zone NAME     The IANA zone in which instants and "today" are read
  --help, --version

A file is JSON or YAML, and - is standard input.
The exit code is 0 for success or warnings alone, 1 for an error, and 2 for a wrong call.
`;
