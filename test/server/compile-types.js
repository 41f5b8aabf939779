import ts from 'typescript';

/** Compiles sources, given by file name, under `strict`, and returns the errors. */
export function typeErrors(sources) {
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts'], skipDefaultLibCheck: true };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) =>
    Object.hasOwn(sources, name) ? ts.createSourceFile(name, sources[name], version) : getSourceFile(name, version);
  return ts
    .getPreEmitDiagnostics(ts.createProgram(Object.keys(sources), options, host))
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}
