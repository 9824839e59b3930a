package facet.model.play.rule.engine;

import facet.model.play.game.GameItem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Fires the rules that other rules set off, in order, and finds those that would go on without end. */
final class RuleQueue {
    /** How often one event may lead to the same rule. */
    static final int MOST_ROUNDS = 1000;

    private static final int MOST_QUEUED = 100_000;

    private record Due(Optional<String> cause, GameItem rule) {}

    private final Deque<Due> queue = new ArrayDeque<>();
    private final Map<String, Integer> rounds = new HashMap<>();

    /** For each rule, those that it has set off. */
    private final Map<String, Set<String>> effects = new LinkedHashMap<>();

    private Optional<String> firing = Optional.empty();

    void add(GameItem rule) {
        queue.add(new Due(firing, rule));
    }

    /** @param endless is given the names of rules that must be stopped */
    void run(Consumer<GameItem> fire, Consumer<List<String>> endless) {
        if (queue.isEmpty()) {
            return;
        }
        while (!queue.isEmpty()) {
            Due due = queue.remove();
            String name = due.rule().name();
            due.cause()
                    .ifPresent(cause -> effects.computeIfAbsent(cause, any -> new LinkedHashSet<>())
                            .add(name));
            boolean flooded = queue.size() > MOST_QUEUED;
            if (rounds.merge(name, 1, Integer::sum) > MOST_ROUNDS || flooded) {
                List<String> circle =
                        effects.keySet().stream().filter(this::leadsBack).toList();
                List<String> stopped = circle.isEmpty() ? List.of(name) : circle;
                endless.accept(stopped);
                queue.removeIf(each -> stopped.contains(each.rule().name()));
                rounds.clear();
                effects.clear();
            }
            firing = Optional.of(name);
            fire.accept(due.rule());
        }
        firing = Optional.empty();
        rounds.clear();
        effects.clear();
    }

    private boolean leadsBack(String rule) {
        Set<String> reached = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(rule));
        while (!next.isEmpty()) {
            effects.getOrDefault(next.remove(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(next::add);
        }
        return reached.contains(rule);
    }
}
