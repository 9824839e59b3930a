package facet.app.session;

import facet.model.base.Labels;
import facet.model.param.ChoiceType;
import facet.render.frame.ViewMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What the window calls each view, and how its menus group them: from a frame's inputs to its results. */
public final class ViewNames {
    /** @param title empty for the two views that are for working in */
    public record Group(String title, List<ViewMode> views) {}

    /** A group runs from its first view to the next group's, so every view is in one. */
    private static final NavigableMap<ViewMode, String> FIRSTS = new TreeMap<>(Map.of(
            ViewMode.FINAL, "",
            ViewMode.ALBEDO, "Surfaces",
            ViewMode.CASCADES, "Light",
            ViewMode.GLASS, "Glass, reflections and shafts",
            ViewMode.FOCUS, "Depth of field",
            ViewMode.BRIGHT, "Bloom and edges"));

    private ViewNames() {}

    public static List<Group> groups() {
        return FIRSTS.entrySet().stream()
                .map(first -> new Group(
                        first.getValue(),
                        Arrays.stream(ViewMode.values())
                                .filter(view -> FIRSTS.floorKey(view) == first.getKey())
                                .toList()))
                .toList();
    }

    /** The id of the action that shows a view. */
    public static String idOf(ViewMode view) {
        return view == ViewMode.MODELLING
                ? "view.modelling"
                : "view.show." + new ChoiceType<>(List.of(view)).format(view);
    }

    public static String label(ViewMode view) {
        return switch (view) {
            case FINAL -> "Rendered";
            case CASCADES -> "Shadow cascades";
            case SHADOW -> "Shadow mask";
            case SCENE -> "Before effects";
            case GLASS -> "Glass mask";
            case FROST -> "Glass blur";
            case SHAFTS -> "Light shafts";
            case FOCUS -> "Focus plane";
            case STAGES -> "Blur stages";
            case BRIGHT -> "Bloom source";
            case HEAT -> "Bloom heat map";
            default -> Labels.label(view.name());
        };
    }
}
