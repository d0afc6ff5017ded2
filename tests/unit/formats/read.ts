import { importNetwork } from '../../../src/formats/import-network';

export const bytesOf = (data) => (typeof data === 'string' ? Buffer.from(data) : data);

export const open = (data, options = {}, name = 'network') =>
  importNetwork({ name, bytes: bytesOf(data) }, options);

/** A file's network in a form that is short to write down: "a>b:1" for each edge, by label. */
export async function read(data, options = {}) {
  const opened = await open(data, options);
  if (!opened.ok) throw new Error(opened.message);
  const { value: document, choices, notes, format } = opened;
  const labels = new Map(document.nodes.map(({ id, label }) => [id, label ?? id]));
  const edges = document.edges
    .map(({ source, target, weight }) => `${labels.get(source)}>${labels.get(target)}:${weight}`)
    .sort()
    .join(' ');
  const doubts = choices.filter(({ doubt }) => doubt).map(({ option }) => option);
  const guesses = choices.filter(({ guessed }) => guessed).map(({ option }) => option);
  const names = [...labels.values()];
  return { document, edges, names, doubts, guesses, notes: notes.join(' '), format };
}

export async function refusal(data, options = {}, name = 'network') {
  const opened = await open(data, options, name);
  if (opened.ok) throw new Error(`It was read: ${JSON.stringify(opened.value.edges.slice(0, 9))}`);
  return opened.message;
}
