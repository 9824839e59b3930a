package facet.app.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet params}. */
@Command(name = "params", description = "Lists the parameter paths and their values.")
final class ParamsCli extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Else an empty document.")
    private @Nullable Path file;

    @Option(names = "--json", description = "One JSON array.")
    private boolean json;

    @CommandLine.Mixin
    private LookOptions look = new LookOptions();

    @CommandLine.Mixin
    private ShaderOptions shaders = new ShaderOptions();

    @Override
    public Integer call() {
        JsonArray rows = new JsonArray();
        ParamPaths.scopes(look.applyTo(shaders.applyTo(readOrEmpty(file), this), this))
                .forEachOrdered(scope -> {
                    for (Param<?> param : scope.values().schema().params()) {
                        if (json) {
                            rows.add(asJson(scope, param));
                        } else {
                            cli().out
                                    .printf(
                                            Locale.ROOT,
                                            "%-34s %-10s %s%n",
                                            scope.pathOf(param),
                                            scope.values().text(param),
                                            CommandsCli.explain(param));
                        }
                    }
                });
        if (json) {
            cli().out.println(rows);
        }
        return 0;
    }

    private static JsonObject asJson(ParamScope scope, Param<?> param) {
        JsonObject row = new JsonObject();
        row.addProperty("path", scope.pathOf(param));
        row.addProperty("type", param.type().name());
        row.add("default", scope.values().schema().defaults().json(param));
        row.add("value", scope.values().json(param));
        param.type().range().filter(range -> !range.isOpen()).ifPresent(range -> {
            row.add("min", range.toJson(range.min()));
            row.add("max", range.toJson(range.max()));
        });
        if (param.type() instanceof ChoiceType<?> choice) {
            row.add("options", Json.array(choice.names(), JsonPrimitive::new));
        }
        if (!param.unit().isEmpty()) {
            row.addProperty("unit", param.unit());
        }
        row.addProperty("help", param.help());
        return row;
    }
}
