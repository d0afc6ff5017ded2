import { Option, type Command } from 'commander';

/** The flags that answer what a file leaves open. Their values are a `ReadOptions`. */
export function addImportOptions(command: Command): Command {
  const options = [
    new Option('--rows <role>', 'what the rows of a matrix are').choices(['sources', 'targets']),
    new Option('--weight-field <name>', 'the column or attribute of the weights, or "none"'),
    new Option('--variable <name>', 'the matrix to take from a script, .mat or .npz file'),
    new Option('--sheet <name>', 'the sheet to take from a workbook'),
    new Option('--member <name>', 'the file to take from a zip archive'),
    new Option('--table <kind>', 'how to read a table').choices(['matrix', 'edges']),
    new Option('--header <answer>', 'whether a table starts with names').choices(['yes', 'no']),
    new Option('--first-row <n>', 'the line at which a table starts'),
    new Option('--source-field <name>', "the column of the edges' sources, by name or number"),
    new Option('--target-field <name>', "the column of the edges' targets"),
    new Option('--sign-field <name>', 'the column that says which edges are negative, or "none"'),
    new Option('--keep <types>', 'the types of edge to keep, as a,b or COLUMN=a,b'),
    new Option('--label-field <name>', 'the column that names the rows of a matrix, or "none"'),
    new Option('--ignore-fields <a,b>', 'the columns to leave out'),
    new Option('--missing <value>', 'read NA, NaN and Inf as no edge').choices(['zero']),
    new Option('--align <by>', "how to match a matrix's rows with its columns").choices([
      'label',
      'position',
    ]),
    new Option('--direction <kind>', 'the kind of edges, if the file does not say').choices([
      'directed',
      'undirected',
    ]),
    new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']),
    new Option('--encoding <name>', 'the code page of text that is not Unicode'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading the file:'));
  return command;
}
