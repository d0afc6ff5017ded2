import { InputError } from '../network/input-error';
import { checkUnpackedSize, namesInZip, unzip } from './binary/unzip';
import type { NamedBytes } from './content';
import { counted, quoted } from './phrases';
import type { Reading } from './reading';

/** Folders, what operating systems add, and papers about the data. */
const NO_DATA =
  /\/$|(^|\/)(__MACOSX\/|\.[^./]|thumbs\.db|desktop\.ini|(read_?me|licen[cs]e|copying|citation)[^/]*$)|\.(pdf|png|jpe?g|svg|html?|md|docx?|bib|nii|zip)(\.gz)?$/i;
const NODE_TABLES = [
  /cent(re|er)s/i,
  /\.node$|(?<![a-z])(nodes|node_?list|vertices)/i,
  /labels|names/i,
];
/** What stands beside the network, above all in The Virtual Brain's archives. */
const COMPANION =
  /length|distance|orientation|coord|^(areas?|cortical|hemispheres?|info|volumes?|gprops|meta\w*)\./i;
/** The names of networks, the likeliest first. */
const NETWORKS = [
  /^weights?\.(txt|csv)/i,
  /\.(graphml|gexf|gml|net|paj|mtx|sif|cyjs|edges?|edgelist)(\.gz|\.bz2)?$/i,
  /edges|links|adj|weight|matrix|connect|network|^out\./i,
];
/** A script is taken only where there is nothing else, and so is a text file that reads like notes. */
const LAST_RESORT =
  /\.(m|py|r|rmd|jl|ipynb|sh|log)$|^(notes?|about|description|changes|changelog)\b/i;
/** More would make a menu of no use. */
const MAX_MEMBERS = 2000;

const baseName = (path: string): string => path.slice(path.search(/[^/\\]*$/));
const folderOf = (path: string): string => path.slice(0, -baseName(path).length);

/** Lower is likelier to be the network. */
function rankOf(path: string): number {
  const name = baseName(path);
  const rank = NETWORKS.findIndex((pattern) => pattern.test(name));
  const isBeside = [COMPANION, ...NODE_TABLES].some((pattern) => pattern.test(name));
  if ((isBeside && rank !== 1) || LAST_RESORT.test(name)) return NETWORKS.length + 1;
  return rank < 0 ? NETWORKS.length : rank;
}

function chooseMember(paths: string[], reading: Reading): string {
  const best = Math.min(...paths.map(rankOf));
  const likely = paths.filter((path) => rankOf(path) === best);
  const shortened = paths.filter((path) => baseName(path) === reading.options.member);
  if (shortened.length === 1) reading.options.member = shortened[0];
  return reading.choose({
    option: 'member',
    title: 'File',
    answers: paths
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .map((path) => ({ value: path, label: path })),
    preferred: likely[0],
    settled: paths.length === 1,
    guessed: likely.length > 1,
    doubt:
      likely.length > 1
        ? `The archive has ${likely.length} files that may be the network.`
        : `Of the archive's ${counted(paths.length, 'file')}, ${quoted(baseName(likely[0]))} is read.`,
  });
}

/** The one table of nodes in the network's folder. */
function nodeTableBeside(network: string, paths: string[]): string | undefined {
  const beside = paths.filter((path) => path !== network && folderOf(path) === folderOf(network));
  return NODE_TABLES.map((pattern) => beside.filter((path) => pattern.test(baseName(path)))).find(
    ({ length }) => length === 1,
  )?.[0];
}

/** The network's file in a zip archive, and its node table if it has one. Nothing else is unpacked. */
export async function openArchive(
  bytes: Uint8Array,
  reading: Reading,
): Promise<{ network: NamedBytes; nodeTable?: NamedBytes }> {
  checkUnpackedSize(bytes);
  const paths = namesInZip(bytes).filter((path) => baseName(path) && !NO_DATA.test(path));
  if (paths.length === 0) throw new InputError('The archive has no file that could be a network.');
  if (paths.length > MAX_MEMBERS) {
    throw new InputError('The archive has more than the limit of 2,000 files. Unpack it first.');
  }
  const network = chooseMember(paths, reading);
  const nodeTable = nodeTableBeside(network, paths);
  const files = await unzip(bytes, { test: (path) => path === network || path === nodeTable });
  const named = (path: string): NamedBytes => ({ name: baseName(path), bytes: files.get(path)! });
  return { network: named(network), nodeTable: nodeTable ? named(nodeTable) : undefined };
}
