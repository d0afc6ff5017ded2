import { analysisOf } from '../../control/analysis';
import type { Objective } from '../../control/metrics/objective';
import type { OnProgress } from '../../control/outcome';
import { systemOf } from '../../control/system';
import { writerForName, type Writer } from '../../formats/writers';
import type { NetworkDocument } from '../../network/document';
import { readObject, readText } from '../../network/fields';
import { InputError } from '../../network/input-error';
import { validateDocument } from '../../network/validate';
import type { AnalyzeOptions } from './analyze';
import { readObjective, withSymmetry } from './arguments';

/** The metric is that of the ECM in a .npz or .mat file. */
export interface WriteOptions extends Omit<AnalyzeOptions, 'score' | 'baseline'> {
  /** A file name. Its extension chooses the format. */
  name: string;
}

export interface WriteResult {
  bytes: Uint8Array;
  /** What the file leaves out, and how far its results can be trusted. */
  notes: string[];
}

/** A network as the bytes of a file: .json, .graphml, .gexf, .csv, .edgelist, .npz or .mat. */
export async function write(
  document: NetworkDocument,
  options: WriteOptions,
): Promise<WriteResult> {
  const writer = writerForName(readText(readObject(options, 'The options').name, 'The name'));
  const objective = readObjective(options);
  const network = withSymmetry(validateDocument(document), options);
  const file = await exportFile(writer, network, objective, options.onProgress);
  const notes = [writer.omits, file.caution].filter((note) => note !== undefined);
  return { bytes: file.bytes, notes };
}

/** A file holds all 17 digits. Fewer than half of them right is worth a warning. */
const PLENTY_OF_DIGITS = 8;

/** Computes the results that a format holds, and writes them with the network. */
export async function exportFile(
  writer: Writer,
  document: NetworkDocument,
  objective: Objective,
  onProgress?: OnProgress,
): Promise<{ bytes: Uint8Array; caution?: string }> {
  const { needs, takes = needs ? [needs] : [] } = writer;
  const analysis = analysisOf(systemOf(document), onProgress);
  // A file of W alone holds what the app shows, the output block. Beside A and B it is all of W.
  const part = needs === 'gramian' ? 'outputGramian' : 'gramian';
  const W = takes.includes('gramian') ? analysis[part]() : undefined;
  const theta = takes.includes('ecm') ? analysis.centrality(objective) : undefined;
  const problem = [W, theta].find((result) => result?.ok === false)?.problem.message;
  if (needs && problem) throw new InputError(problem);

  const [gramian, ecm] = [W?.ok ? W.gramian : undefined, theta?.ok ? theta.ecm : undefined];
  const content = await writer.write({ document, objective, gramian, ecm });
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (problem) return { bytes, caution: `Saved without the results that do not exist. ${problem}` };
  const digits = Math.min(...[W, theta].map((result) => (result?.ok ? result.digits : Infinity)));
  if (digits >= PLENTY_OF_DIGITS) return { bytes };
  return {
    bytes,
    caution: `Saved. Only the first ${Math.floor(digits)} digits of the results can be trusted.`,
  };
}
