// Writes the declarations that src/index.ts needs. Their imports get the .js that Node's module
// resolution asks for and the source leaves out.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const OUT = 'lib/library';
const RELATIVE_IMPORT = /((?:from |import\()['"])(\.[^'"]+)/g;

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(['src/index.ts'], {
  ...options,
  types: [],
  noEmit: false,
  incremental: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: 'src',
  outDir: OUT,
});

const needed = new Set([resolve('src/index.ts')]);
for (const source of needed) {
  const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
    const withExtensions = text.replace(RELATIVE_IMPORT, (_, start, module) => {
      needed.add(resolve(dirname(source), `${module}.ts`));
      return `${start}${module}.js`;
    });
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, withExtensions);
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
