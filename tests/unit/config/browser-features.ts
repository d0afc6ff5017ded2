// Lists the browser features that the source uses, by their paths in MDN's compatibility data.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** The globals and members that TypeScript's own DOM and ECMAScript libraries declare. */
export function scriptFeatures(): Set<string> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const files = fileNames.filter((file) => !file.startsWith('src/cli/'));
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const features = new Set<string>();
  const isBuiltIn = (symbol) =>
    symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
  const addMember = (owner, name) => {
    const builtin = owner
      .replace(/^Readonly|Constructor$/g, '')
      .replace(/^(Big)?(Float|Int|Uint)\d+(Clamped)?Array$/, 'TypedArray');
    features.add(`api.${owner}.${name}`).add(`api.${owner}.${name}_static`);
    features.add(`javascript.builtins.${builtin}.${name}`);
  };
  const visit = (node) => {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node)) return;
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (
      isBuiltIn(symbol) &&
      ts.isPropertyAccessExpression(node.parent) &&
      node.parent.name === node
    ) {
      const owner = checker.getNonNullableType(checker.getTypeAtLocation(node.parent.expression));
      for (const { parent } of symbol.declarations) addMember(parent.name?.text ?? '', node.text);
      addMember(owner.symbol?.name ?? '', node.text);
      addMember(node.parent.expression.getText(), node.text);
    } else if (isBuiltIn(symbol)) {
      for (const scope of ['api', 'api.Window', 'javascript.builtins']) {
        features.add(`${scope}.${node.text}`);
      }
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(program.getSourceFile(file));
  return features;
}

const STYLE_PATTERNS: [RegExp, (match: string[]) => string[]][] = [
  [
    /^\s*([a-z-]+): ([a-z-]*)/gm,
    ([, name, value]) => [`css.properties.${name}`, `css.properties.${name}.${value}`],
  ],
  [/@([a-z-]+)/g, ([, name]) => [`css.at-rules.${name}`]],
  [/:([a-z-]+)/g, ([, name]) => [`css.selectors.${name}`]],
  [/([a-z-]+)\(/g, ([, name]) => [`css.types.${name}`, `css.types.color.${name}`]],
];

/** Properties and their keywords, at-rules, pseudo-classes and functions. */
export function styleFeatures(): Set<string> {
  const css = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.css'))
    .map((file) => readFileSync(join('src', file), 'utf8'))
    .join('\n');
  return new Set(
    STYLE_PATTERNS.flatMap(([pattern, pathsOf]) => [...css.matchAll(pattern)].flatMap(pathsOf)),
  );
}
