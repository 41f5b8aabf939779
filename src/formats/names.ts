/** What people call each built-in format. It stands apart from the registry, which every page fetches. */

const NAMES = new Map(
  Object.entries({
    definition: 'Definition',
    'json-schema': 'JSON Schema',
    jet: 'Oracle JET',
    wavemaker: 'WaveMaker',
    loopar: 'Loopar',
    uimf: 'UIMF',
    'dynamic-schema': 'DynamicSchema',
    'layout-document': 'Layout document',
  }),
);

/** The name to show for a format. One that the host has registered is shown by its key. */
export const formatName = (format: string): string => NAMES.get(format) ?? format;
