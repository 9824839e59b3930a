package facet.app.cli;

import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.param.Param;
import java.util.Locale;
import picocli.CommandLine;

/** {@code facet commands}. */
@CommandLine.Command(name = "commands", description = "Lists the commands that scripts can run, and their parameters.")
final class CommandsCli extends Subcommand {
    /** A parameter's help, then its type and the values it takes. */
    static String explain(Param<?> param) {
        String allowed = param.type().allowed();
        return (param.help() + " (" + (allowed.isEmpty() ? param.type().name() : allowed) + ")").strip();
    }

    @Override
    public Integer call() {
        for (Command command : Commands.all()) {
            cli().out.printf(Locale.ROOT, "%-24s %s%n", command.id(), command.help());
            for (Param<?> param : command.schema().params()) {
                String value = param.required()
                        ? " (required)"
                        : param.defaultValue() == null ? "" : "=" + param.defaultText();
                cli().out.printf(Locale.ROOT, "    %-20s %s%n", param.key() + value, explain(param));
            }
        }
        return 0;
    }
}
