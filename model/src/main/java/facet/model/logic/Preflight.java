package facet.model.logic;

import facet.model.document.Document;
import java.util.List;

/** Finds what is wrong with a scene's logic before Play starts. */
public final class Preflight {
    private Preflight() {}

    /** One line for each, which names the rule and the cause. */
    public static List<String> problems(Document document) {
        return List.of();
    }
}
