import { writeFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { write } from '../../api/commands/write';
import { writerForName } from '../../api/files';
import type { Objective } from '../../api/model';
import type { NetworkDocument } from '../../network/document';
import { InputError } from '../../network/input-error';
import { addObjectiveOptions, asArgument } from '../arguments';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { note, printResult, progressLine } from '../output';

const CAUSES = new Map([
  ['ENOENT', 'Its folder does not exist.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You are not allowed to write there.'],
]);

/** An unknown extension is refused before the input is read. */
const outputArgument = asArgument((path) => {
  writerForName(path);
  return path;
});

export default function addConvert(program: Command): void {
  const command = networkCommand(
    program,
    'convert',
    'print a network of any supported format as a document, or save it in another',
  )
    .option('--save <file>', 'write the format that this file’s extension names', outputArgument)
    .optionsGroup('For the ECM in a .npz or .mat file:');
  addObjectiveOptions(command).action(
    async (file: string, options: NetworkOptions & Objective & { save?: string }) => {
      const document = await loadNetwork(file, options);
      if (options.save !== undefined) await save(document, options.save, options);
      if (options.save === undefined || options.json) printResult(document, true, () => []);
    },
  );
}

async function save(
  document: NetworkDocument,
  path: string,
  { metric, epsilon }: Objective,
): Promise<void> {
  const { bytes, notes } = await write(document, {
    name: path,
    metric,
    epsilon,
    onProgress: progressLine(),
  });
  await writeFile(path, bytes).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot write ${path}: ${CAUSES.get(code) ?? message}`);
  });
  for (const sentence of notes) note(`note: ${sentence}`);
}
