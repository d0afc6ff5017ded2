import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../network/input-error';
import { withBareNormalize } from './network-options';
import { harmless, note } from './output';
import { addServing } from './serve';

const EXIT = { done: 0, badInput: 1, badUsage: 2 };

const commands = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  eager: true,
  import: 'default',
});

async function run(args: string[]): Promise<number> {
  const program = new Command('ecm-studio')
    .description(`${description}\nWithout a command, it serves the app and opens it.`)
    .version(version)
    .helpCommand(true)
    .enablePositionalOptions()
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(harmless).join('\n')),
    })
    .exitOverride();
  for (const addCommand of Object.values(commands)) addCommand(program);
  addServing(program);
  try {
    await program.parseAsync(withBareNormalize(args), { from: 'user' });
    return EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
    const cause = error instanceof Error ? error.message : String(error);
    note(
      `error: ${error instanceof InputError ? cause : `ECM Studio failed unexpectedly: ${cause}`}`,
    );
    return EXIT.badInput;
  }
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe once it has seen enough.
  if (error.code === 'EPIPE') process.exit(EXIT.done);
  note(`error: Cannot write the result: ${error.message}`);
  process.exit(EXIT.badInput);
});

// Not process.exit(), which would cut off output that is still on its way down a pipe.
void run(process.argv.slice(2)).then((status) => (process.exitCode ||= status));
