import { Option, type Command } from 'commander';

/** The flags that answer what a file leaves open. Their values are a `ReadOptions`. */
export function addImportOptions(command: Command): Command {
  const options = [
    new Option('--rows <role>', 'what the rows of a matrix are').choices(['sources', 'targets']),
    new Option('--weight-field <name>', 'the column or attribute of the weights, or "none"'),
    new Option('--variable <name>', 'the matrix to take from a .mat or .npz file'),
    new Option('--sheet <name>', 'the sheet to take from a workbook'),
    new Option('--table <kind>', 'how to read a table').choices(['matrix', 'edges']),
    new Option('--header <answer>', 'whether a table starts with names').choices(['yes', 'no']),
    new Option('--direction <kind>', 'where the file does not say').choices([
      'directed',
      'undirected',
    ]),
    new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']),
    new Option('--encoding <name>', 'the code page of text that is not Unicode'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading the file:'));
  return command;
}
