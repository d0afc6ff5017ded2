import { Option, type Command } from 'commander';
import { detectCommunities } from '../api/commands/communities';
import { normalize, type Normalization } from '../api/commands/normalize';
import type { ReadOptions } from '../api/files';
import type { Horizon, NetworkDocument, Time } from '../network/document';
import { setOutputs } from '../network/edits';
import { selectNodes } from '../network/node-selection';
import { inputsOn } from '../network/input-edits';
import { declareUndirected } from '../network/symmetry';
import { readTypedNumber } from '../network/typed-number';
import { validateDocument } from '../network/validate';
import { numberArgument, positiveArgument } from './arguments';
import { addImportOptions } from './import-options';
import { readNetworkFile, readNodeTableFile } from './read-network';

export interface NetworkOptions extends ReadOptions {
  json?: boolean;
  horizon?: Horizon;
  time?: Time;
  nodes?: string;
  communities?: boolean;
  inputs?: string;
  outputs?: string;
  symmetric?: boolean;
  normalize?: Normalization;
}

const OFFSET = 'offset:';
const BARE_NORMALIZE = `${OFFSET}1`;

/** A command that takes a file, with `--json` and every flag that `loadNetwork` obeys. */
export function networkCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('<file>', 'a document, or a network in any supported format')
    .option('--json', 'print one JSON value');
  const options = [
    new Option('--symmetric', 'change both directions alike, as one undirected edge'),
    new Option('--horizon <T>', 'steps, a duration, or "infinite"').argParser(horizonArgument),
    new Option('--time <kind>', 'the kind of time').choices(['discrete', 'continuous']),
    new Option('--nodes <file>', 'a node table: labels, positions and attributes'),
    new Option('--communities', 'detect communities, as the attribute "community"'),
    new Option('--inputs <a,b|all>', 'replace the inputs by one on each of these nodes'),
    new Option('--outputs <a,b|all>', 'control only these nodes: take W’s block on them'),
    new Option(
      '--normalize [R|offset:C]',
      'scale A to spectral radius R, or to A/(C + ρ); minus I in continuous time',
    )
      .preset(BARE_NORMALIZE)
      .argParser(normalizeArgument),
  ];
  for (const option of options) command.addOption(option.helpGroup('Changing the network:'));
  return addImportOptions(command);
}

/** Keeps a `--normalize` that has no value from taking the file's name as one. */
export function withBareNormalize(args: string[]): string[] {
  return args.map((arg, k) => {
    const next = args[k + 1] ?? '';
    const hasValue = next.startsWith(OFFSET) || readTypedNumber(next) !== undefined;
    return arg === '--normalize' && !hasValue ? `${arg}=${BARE_NORMALIZE}` : arg;
  });
}

export async function loadNetwork(file: string, options: NetworkOptions): Promise<NetworkDocument> {
  let named = await readNetworkFile(file, options);
  if (options.symmetric) named = declareUndirected(named);
  if (options.nodes !== undefined) named = await readNodeTableFile(options.nodes, named);
  if (options.communities) named = await detectCommunities(named);
  const read = withOutputs(named, options.outputs);
  const document = validateDocument({
    ...read,
    time: options.time ?? read.time,
    horizon: options.horizon ?? read.horizon,
    inputs:
      options.inputs === undefined ? read.inputs : inputsOn(selectNodes(read, options.inputs)),
  });
  return options.normalize ? normalize(document, options.normalize) : document;
}

/** To control every node is to have no outputs. */
function withOutputs(document: NetworkDocument, selection?: string): NetworkDocument {
  if (selection === undefined) return document;
  const ids = selectNodes(document, selection);
  return setOutputs(document, ids.length < document.nodes.length ? ids : []);
}

function horizonArgument(text: string): Horizon {
  if (/^(inf|infinite|infinity|∞)$/i.test(text)) return 'infinite';
  return numberArgument('a number above 0, or "infinite"', (value) => value > 0)(text);
}

function normalizeArgument(text: string): Normalization {
  if (!text.startsWith(OFFSET)) return { radius: positiveArgument(text) };
  const readOffset = numberArgument('offset:C with C from 0 up', (value) => value >= 0);
  return { offset: readOffset(text.slice(OFFSET.length)) };
}
