// Two ESLint rules on imports. Both count imports of types, and import() too.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const SOURCE = resolve(import.meta.dirname, '../src');

/** A path from src, such as `ui/kit/theme`. */
const inSource = (path) => relative(SOURCE, path).replaceAll(sep, '/');

/** Calls `check` with the text of each import in the file. A message that it returns is reported. */
function onEachImport(context, check) {
  const visit = ({ source }) => {
    const message = typeof source?.value === 'string' && check(source.value);
    if (message) context.report({ node: source, message });
  };
  return {
    'ImportDeclaration, ImportExpression, TSImportType': visit,
    'ExportNamedDeclaration, ExportAllDeclaration': visit,
  };
}

/** `layers` says what each folder may import, and `packages` which folders may import a package. */
const layers = {
  meta: { schema: false },
  create(context) {
    const [{ layers, packages }] = context.options;
    const isIn = (path, folder) => new RegExp(`^${folder}(/|\\.|$)`).test(path);
    const layerOf = (path) => Object.keys(layers).find((folder) => isIn(path, folder));
    const own = layerOf(inSource(context.filename));
    return onEachImport(context, (text) => {
      if (!own) return `This file is in none of the layers: ${Object.keys(layers).join(', ')}.`;
      if (!text.startsWith('.')) {
        const users = Object.entries(packages).find(([pattern]) => text.match(pattern))?.[1];
        return users?.includes(own) === false && `Only ${users.join(', ')} may import ${text}.`;
      }
      const other = layerOf(inSource(resolve(dirname(context.filename), text)));
      if (!other || other === own || layers[own].includes(other)) return undefined;
      return `${own} may not import ${other}. It may import: ${layers[own].join(', ') || 'nothing'}.`;
    });
  },
};

function moduleFile(importer, text) {
  if (!text.startsWith('.')) return undefined;
  const path = resolve(dirname(importer), text);
  return [`${path}.ts`, `${path}.tsx`].find(existsSync);
}

/** Each file's imports with the time of its last change, since an editor keeps ESLint running. */
const known = new Map();

function importsOf(file) {
  const changed = statSync(file).mtimeMs;
  if (known.get(file)?.changed !== changed) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const files = importedFiles.flatMap(({ fileName }) => moduleFile(file, fileName) ?? []);
    known.set(file, { changed, files });
  }
  return known.get(file).files;
}

/** A chain of imports from `file` to `goal`, by depth-first search. */
function chainTo(goal, file, visited) {
  if (file === goal) return [file];
  if (visited.has(file)) return undefined;
  visited.add(file);
  for (const next of importsOf(file)) {
    const chain = chainTo(goal, next, visited);
    if (chain) return [file, ...chain];
  }
  return undefined;
}

const noCycle = {
  create(context) {
    const visited = new Set();
    return onEachImport(context, (text) => {
      const file = moduleFile(context.filename, text);
      const chain = file && chainTo(context.filename, file, visited);
      return chain && `Import cycle: ${chain.map(inSource).join(' → ')}.`;
    });
  },
};

export const imports = { rules: { layers, 'no-cycle': noCycle } };
