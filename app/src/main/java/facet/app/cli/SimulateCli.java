package facet.app.cli;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.report.Diagnostics;
import facet.model.camera.Viewpoint;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.ParamPaths;
import facet.model.format.Formats;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.VectorType;
import facet.model.play.KeptPose;
import facet.model.play.Simulation;
import facet.model.play.rule.engine.SavedProgress;
import facet.model.play.sound.Speaker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet simulate}. */
@Command(name = "simulate", description = "Plays a scene without a window or sound, and prints how it ends.")
final class SimulateCli extends WritingSubcommand {
    private static final NumberType SECONDS = new NumberType(0, 86_400, 1);
    private static final NumberType FPS = new NumberType(1 / Simulation.LONGEST_FRAME, 10_000, 1);
    private static final Pattern PRESS = Pattern.compile("(.+)@([\\d.]+)(?:-([\\d.]+))?");

    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--seconds", paramLabel = "S", required = true, description = "How long to play.")
    private String seconds = "";

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "The frames that the time is cut into; default 60. It does not change the result.")
    private String fps = "60";

    @Option(
            names = "--press",
            paramLabel = "KEY@FROM[-TO]",
            description = "Presses a key at a time, or holds it between two, as in w@0-1.5. Repeatable.")
    private List<String> presses = new ArrayList<>();

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Any parameter, before it starts. Repeatable.")
    private Map<String, String> changes = new LinkedHashMap<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also saves the scene with its bodies where they came to lie.")
    private @Nullable Path output;

    @Option(names = "--json", description = "One JSON object.")
    private boolean json;

    private record Press(double time, String key, boolean down) {}

    @Override
    public Integer call() {
        double length = parsed("--seconds", seconds, SECONDS::parse);
        double frame = 1 / parsed("--fps", fps, FPS::parse);
        List<Press> keys = presses.stream()
                .flatMap(text -> parsed("--press", text, SimulateCli::pressesOf).stream())
                .sorted(Comparator.comparingDouble(Press::time))
                .toList();
        Document document = ParamPaths.set(Formats.read(file, cli().monitor()), changes, cli().monitor());
        Diagnostics diagnostics = new Diagnostics("Simulate");
        Monitor monitor = cli().monitor().about(file);
        diagnostics.onIssue(issue -> monitor.warn(issue.text()));
        try (Simulation simulation = start(document, diagnostics, monitor)) {
            double now = 0;
            for (Press press :
                    keys.stream().filter(each -> each.time() < length).toList()) {
                simulation.runFor(press.time() - now, frame);
                simulation.services().input().key(press.key(), press.down());
                now = press.time();
            }
            simulation.runFor(length - now, frame);
            if (output != null) {
                Formats.write(
                        KeptPose.lineFor(document, simulation)
                                .map(line -> Commands.run(History.startingAt(document), line, new Gesture(), monitor)
                                        .document())
                                .orElse(document),
                        output,
                        cli().monitor());
            }
            cli().out.println(json ? asJson(document, simulation).toString() : asText(simulation));
        }
        return diagnostics.report().ok() ? 0 : 1;
    }

    private Simulation start(Document document, Diagnostics diagnostics, Monitor monitor) {
        try {
            return Simulation.start(document, Speaker.NONE, SavedProgress.inMemory(), diagnostics, monitor);
        } catch (FacetException e) {
            throw e.at(file.toString());
        }
    }

    private static List<Press> pressesOf(String text) {
        Matcher parts = PRESS.matcher(text);
        if (!parts.matches()) {
            throw new FacetException("expected KEY@FROM or KEY@FROM-TO, but found '" + text + "'");
        }
        double from = SECONDS.parse(parts.group(2));
        double to = parts.group(3) == null ? from : SECONDS.parse(parts.group(3));
        if (to < from) {
            throw new FacetException("'" + text + "' ends before it begins");
        }
        String key = parts.group(1).toLowerCase(Locale.ROOT);
        return List.of(new Press(from, key, true), new Press(to, key, false));
    }

    /** In world space. A visitor that Play brought along is no object of the file, and is the camera. */
    private static JsonObject asJson(Document document, Simulation simulation) {
        Document shown = simulation.shown();
        JsonObject nodes = new JsonObject();
        NodeNames.of(shown).forEach((name, node) -> {
            if (node.id() != simulation.services().playCamera().node()
                    || document.node(node.id()).isPresent()) {
                Transform pose = Transform.nearest(NodeTree.of(shown).worldOf(node.id()));
                nodes.add(name, poseOf(pose.position(), pose.rotation()));
            }
        });
        JsonObject variables = new JsonObject();
        simulation.rules().variables().forEach(variables::addProperty);
        Viewpoint view = simulation.services().playCamera().viewpoint();
        JsonObject result = new JsonObject();
        result.addProperty("seconds", Math.rint(1e6 * simulation.seconds()) / 1e6);
        result.addProperty("phase", simulation.rules().phase());
        result.add("variables", variables);
        result.add("camera", poseOf(Transform.tidyPosition(view.eye()), view.angles()));
        result.add("nodes", nodes);
        return result;
    }

    private static JsonObject poseOf(Vec3 position, Vec3 rotation) {
        JsonObject pose = new JsonObject();
        pose.add("position", VectorType.POSITION.toJson(position));
        pose.add("rotation", VectorType.POSITION.toJson(rotation));
        return pose;
    }

    private static String asText(Simulation simulation) {
        Document shown = simulation.shown();
        List<String> lines = new ArrayList<>(List.of(String.format(
                Locale.ROOT,
                "after %.3f s, in the phase %s",
                simulation.seconds(),
                simulation.rules().phase())));
        simulation.rules().variables().forEach((name, value) -> lines.add(name + " = " + value));
        NodeNames.of(shown).forEach((name, node) -> {
            if (simulation.services().physics().drives(node.id())) {
                Vec3 place = Vec3.ZERO.asPointIn(NodeTree.of(shown).worldOf(node.id()));
                lines.add(
                        String.format(Locale.ROOT, "%s is at %.3f, %.3f, %.3f", name, place.x(), place.y(), place.z()));
            }
        });
        return String.join("\n", lines);
    }
}
