// Writes the licences of everything that a build bundles. Vite's own `build.license` leaves out
// workers, fonts, and the notices of code that a package has itself bundled.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)([-_]\w+)?(\.(md|txt))?$/i;
const BLOCK_COMMENT = /\/\*![\s\S]*?\*\//g;
const LEGAL_WORDS = /licen[cs]e|copyright/i;

/** The fonts state this in their name tables, and KaTeX's licence file covers only its code. */
const FONT_NOTICES = {
  katex: `The KaTeX fonts are copyright (c) 2009-2010 Design Science, Inc. and (c) 2014-2018 Khan
Academy, each with its family name (KaTeX_Main and so on) as a Reserved Font Name. They are under
the SIL Open Font License, Version 1.1, whose text is given above for Inter.`,
};

const read = (path) => readFileSync(path, 'utf8').trim();

function licenceTexts(folder, { name, license, author }) {
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (files.length > 0) return files.sort().map((file) => read(join(folder, file)));
  if (!license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const holder = author?.name ?? author ?? `the authors of ${name}`;
  return [
    `By ${holder}. The package has no licence file, and names the ${license} licence:
https://spdx.org/licenses/${license}.html`,
  ];
}

/** A package that has bundled other code credits it in comments, which minifying removes. */
function legalComments(files) {
  const scripts = [...files].filter((file) => /\.[cm]?js$/.test(file) && existsSync(file));
  const comments = scripts.sort().flatMap((file) => read(file).match(BLOCK_COMMENT) ?? []);
  return new Set(comments.filter((comment) => LEGAL_WORDS.test(comment)));
}

function noticeOf(folder, files) {
  const manifest = JSON.parse(read(join(folder, 'package.json')));
  const { name, version, license } = manifest;
  return [
    `## ${name} ${version}${license ? ` (${license})` : ''}`,
    ...licenceTexts(folder, manifest),
    ...legalComments(files),
    ...(name in FONT_NOTICES ? [FONT_NOTICES[name]] : []),
  ].join('\n\n');
}

/**
 * Each worker is a build of its own, so `collect` goes in those too, and `write` in the main one.
 * @returns {{ collect: import('vite').Plugin, write: import('vite').Plugin }}
 */
export function licenceNotices(fileName) {
  const filesByPackage = new Map();
  const record = (source) => {
    const file = resolve(source.replace(/^\0|\?.*$/g, '')).replaceAll('\\', '/');
    const [folder] = PACKAGE_FOLDER.exec(file) ?? [];
    if (folder) filesByPackage.set(folder, (filesByPackage.get(folder) ?? new Set()).add(file));
  };
  const collect = {
    name: 'collect-licences',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        (output.type === 'chunk' ? output.moduleIds : output.originalFileNames).forEach(record);
      }
    },
  };
  const write = {
    name: 'write-licences',
    generateBundle() {
      const notices = [...filesByPackage].map(([folder, files]) => noticeOf(folder, files));
      const sections = ['# ECM Studio', read('LICENSE'), '# Bundled code and fonts'];
      // The byte order mark makes a browser read it as UTF-8 on a host that names no encoding.
      const source = `\uFEFF${[...sections, ...new Set(notices.sort())].join('\n\n')}\n`;
      this.emitFile({ type: 'asset', fileName, source });
    },
  };
  return { collect, write };
}
