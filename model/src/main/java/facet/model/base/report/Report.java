package facet.model.base.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Maps;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A state of the program, for a bug report. The dock and the clipboard both get their text from it.
 *
 * @param more what only the JSON holds
 */
public record Report(
        String source,
        String system,
        String stage,
        Instant time,
        Map<String, String> stats,
        List<String> errors,
        List<String> warnings,
        List<String> details,
        JsonObject more) {
    private static final int LISTED_WARNINGS = 4;
    private static final int LISTED_DETAILS = 8;
    private static final String NONE = "(none)";

    /** A warning or an error. */
    public record Entry(boolean isError, String text) {}

    public Report {
        stats = Maps.copyOf(stats);
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
        details = List.copyOf(details);
    }

    public boolean ok() {
        return errors.isEmpty();
    }

    /** The newest error, or else the newest warning. */
    public String latestIssue() {
        return last(errors.isEmpty() ? warnings : errors, 1).get(0);
    }

    /** The lines under each heading, in order. */
    public Map<String, List<String>> sections() {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        sections.put(
                "Overview",
                List.of(
                        "source: " + source,
                        "system: " + system,
                        "stage: " + stage,
                        "ok: " + ok(),
                        "timestamp: " + time));
        sections.put("Latest Issue", List.of(latestIssue()));
        sections.put(
                "Key Stats",
                last(
                        stats.entrySet().stream()
                                .map(stat -> stat.getKey() + ": " + stat.getValue())
                                .toList(),
                        stats.size()));
        sections.put("Warnings", last(warnings, LISTED_WARNINGS));
        sections.put("Recent Details", last(details, LISTED_DETAILS));
        return sections;
    }

    public String summary() {
        return sections().entrySet().stream()
                .map(section -> section.getKey() + "\n  "
                        + String.join("\n", section.getValue()).replace("\n", "\n  ") + "\n")
                .collect(Collectors.joining("\n"));
    }

    public String json() {
        JsonObject json = new JsonObject();
        json.addProperty("source", source);
        json.addProperty("system", system);
        json.addProperty("stage", stage);
        json.addProperty("ok", ok());
        json.addProperty("timestamp", time.toString());
        JsonObject figures = new JsonObject();
        stats.forEach((name, value) -> figures.add(
                name,
                value.matches("0|-?[1-9]\\d{0,14}")
                        ? new JsonPrimitive(Long.parseLong(value))
                        : new JsonPrimitive(value)));
        json.add("stats", figures);
        json.add("errors", Json.array(errors, JsonPrimitive::new));
        json.add("warnings", Json.array(warnings, JsonPrimitive::new));
        json.add("details", Json.array(details, JsonPrimitive::new));
        more.entrySet().forEach(field -> json.add(field.getKey(), field.getValue()));
        return Json.print(json);
    }

    private static List<String> last(List<String> lines, int count) {
        return lines.isEmpty() ? List.of(NONE) : lines.subList(Math.max(0, lines.size() - count), lines.size());
    }
}
