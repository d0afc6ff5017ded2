import { InputError } from '../network/input-error';

const AS_GRAPHML = 'Save the network as GraphML or as an edge list.';

/** Formats that are not read, by how a file starts (taken as Latin-1), with the way out. */
const SIGNATURES: [RegExp, string][] = [
  [
    /^MATLAB 7\.\d MAT-file/,
    "This is a MATLAB v7.3 file, which is HDF5 inside. Load it in MATLAB and save it again with save('network.mat', '-v7').",
  ],
  [/^\x89HDF/, "This is an HDF5 file. Save the matrix as .npy, as CSV, or with MATLAB's -v7."],
  [/^# Created by Octave/, "This is Octave's own format. Save it again with save -v7."],
  [/^\xD0\xCF.\xE0/s, 'This is an old or password-protected Excel file. Save it as .xlsx or CSV.'],
  [/^PK..[^]{26}mimetype/s, 'This is an OpenDocument file. Save it as .xlsx or CSV.'],
  [/^(\xFD7zX|7z\xBC|Rar!)|^[^]{257}ustar/, 'This is an archive. Unpack it first.'],
  [/^(%PDF|\x89PNG|\xFF\xD8\xFF|GIF8)/, 'This is a picture or a PDF, not a network.'],
  [
    /^(\/[/*].*\n)*\s*(strict\s+)?(di)?graph(\s+("[^"]*"|\w+))?\s*\{/i,
    `Graphviz DOT is not read. ${AS_GRAPHML}`,
  ],
  [/^\s*dl[\s,]+n[rc]?\s*=/i, `UCINET DL is not read. ${AS_GRAPHML}`],
  [
    /^version https:\/\/git-lfs\./,
    'This is a Git LFS pointer, not the data. Fetch the file with git lfs pull.',
  ],
  [/^LEDA\.GRAPH/, `LEDA is not read. ${AS_GRAPHML}`],
  [/^\s*nodedef>/i, `GDF is not read. ${AS_GRAPHML}`],
];

/** These would pass for edge lists, and be read wrongly. */
const EXTENSIONS = /\.(adjlist|lgl|tgf|metis|dimacs)$/i;

export function refuseUnsupported(name: string, bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 300));
  const known = SIGNATURES.find(([signature]) => signature.test(start));
  if (known) throw new InputError(known[1]);
  const extension = EXTENSIONS.exec(name)?.[0];
  if (extension) throw new InputError(`The format ${extension} is not read. ${AS_GRAPHML}`);
}
