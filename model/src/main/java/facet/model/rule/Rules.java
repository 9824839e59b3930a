package facet.model.rule;

import facet.model.game.ItemKind;
import java.util.List;

/** What a scene holds about its logic. */
public final class Rules {
    public static final List<ItemKind> KINDS = List.of();

    private Rules() {}
}
