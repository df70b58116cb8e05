import ts from 'typescript';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  lib: ['lib.es5.d.ts'],
  types: [],
  skipLibCheck: true,
};

/** What tsc in strict mode says of these modules, each fault with its module's text. One program checks them all. */
export function compilerFaults(modules: readonly string[]): string[] {
  const files = new Map(modules.map((text, index) => [`/module${index}.ts`, text]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText, file }) => `${ts.flattenDiagnosticMessageText(messageText, '\n')}\n${file?.text}`);
}

/** A module that gives `json` the type that is declared first, which is the document's. */
export function withSample(declarations: string, json: string): string {
  const name = /^export (?:interface|type) (\w+)/m.exec(declarations)?.[1];
  return `${declarations}\nexport const sample: ${name} = ${json};\n`;
}
