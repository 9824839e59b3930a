package facet.model.play.rule.engine;

import java.util.Map;

/** What a scene keeps from one Play to the next: text by name. */
public interface SavedProgress {
    Map<String, String> load();

    /** It replaces all that was kept, and must not make the caller wait for a disk. */
    void save(Map<String, String> values);

    /** Forgotten when the program ends. */
    static SavedProgress inMemory() {
        return new SavedProgress() {
            private Map<String, String> kept = Map.of();

            @Override
            public Map<String, String> load() {
                return kept;
            }

            @Override
            public void save(Map<String, String> values) {
                kept = Map.copyOf(values);
            }
        };
    }
}
