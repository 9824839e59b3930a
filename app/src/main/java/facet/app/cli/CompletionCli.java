package facet.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code facet completion}. */
@Command(name = "completion", description = "Prints a completion script for bash and zsh: source <(facet completion)")
final class CompletionCli extends Subcommand {
    @Override
    public Integer call() {
        cli().out.print(AutoComplete.bash("facet", cli().withEveryCommand()));
        return 0;
    }
}
