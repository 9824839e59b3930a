package facet.model.play.input;

import facet.model.base.Lists;
import facet.model.play.game.GameItem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Places the on-screen buttons along the bottom of the picture. All lengths are in pixels. */
public final class ButtonLayout {
    private static final double MARGIN = 16;
    private static final double GAP = 8;

    /** No smaller than a fingertip, unless the scene asks for that. */
    private static final double SMALLEST = 44;

    /** Each button beyond this many takes a little from the size of all. */
    private static final int FEW = 4;

    private static final double SHRINKING = 0.035;

    /**
     * A square button.
     *
     * @param bottom from the bottom of the picture
     */
    public record Spot(GameItem action, double left, double bottom, double size) {}

    private ButtonLayout() {}

    /** Groups go to both sides if there is room between them; else all stand in one centred row, or in several. */
    public static List<Spot> of(List<GameItem> actions, double fullSize, double width) {
        List<List<GameItem>> groups = List.copyOf(actions.stream()
                .filter(action -> action.get(Inputs.BUTTON) != Inputs.ButtonKind.NONE)
                .collect(Collectors.groupingBy(
                        action -> action.get(Inputs.GROUP), LinkedHashMap::new, Collectors.toList()))
                .values());
        int count = groups.stream().mapToInt(List::size).sum();
        double size = Math.rint(Math.max(
                Math.min(SMALLEST, fullSize), fullSize * (1 - SHRINKING * Math.max(0, count - FEW))));
        double room = width - 2 * MARGIN;
        if (groups.size() > 1 && widthOf(groups, size) + 2 * size <= room) {
            List<List<GameItem>> right = groups.subList((groups.size() + 1) / 2, groups.size());
            return Lists.concat(
                    row(groups.subList(0, groups.size() - right.size()), MARGIN, MARGIN, size),
                    row(right, width - MARGIN - widthOf(right, size), MARGIN, size));
        }
        List<List<List<GameItem>>> rows = rowsOf(groups, size, room);
        return IntStream.range(0, rows.size())
                .mapToObj(at -> row(
                        rows.get(at),
                        (width - widthOf(rows.get(at), size)) / 2,
                        MARGIN + (rows.size() - 1 - at) * (size + GAP),
                        size))
                .flatMap(List::stream)
                .toList();
    }

    /** A group is split only if no row could hold it. */
    private static List<List<List<GameItem>>> rowsOf(List<List<GameItem>> groups, double size, double room) {
        int most = Math.max(1, (int) ((room + GAP) / (size + GAP)));
        List<List<List<GameItem>>> rows = new ArrayList<>();
        for (List<GameItem> group : groups) {
            for (List<GameItem> part : Lists.runsOf(group, most)) {
                if (rows.isEmpty() || widthOf(Lists.append(rows.get(rows.size() - 1), part), size) > room) {
                    rows.add(new ArrayList<>());
                }
                rows.get(rows.size() - 1).add(part);
            }
        }
        return rows;
    }

    private static List<Spot> row(List<List<GameItem>> groups, double start, double bottom, double size) {
        List<Spot> spots = new ArrayList<>();
        double left = start;
        for (List<GameItem> group : groups) {
            for (GameItem action : group) {
                spots.add(new Spot(action, left, bottom, size));
                left += size + GAP;
            }
            left += 2 * GAP;
        }
        return spots;
    }

    private static double widthOf(List<List<GameItem>> groups, double size) {
        return groups.stream()
                        .mapToDouble(group -> group.size() * (size + GAP) + 2 * GAP)
                        .sum()
                - 3 * GAP;
    }
}
